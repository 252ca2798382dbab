import { Builder } from "../build/builder.ts";
import type { Outcome } from "../build/builder.ts";
import { javaScriptTarget } from "../build/javascript.ts";
import { checkFolders } from "../build/folders.ts";
import { watch } from "../build/watch.ts";
import { parseCall, UsageError } from "../command.ts";
import type { Command } from "../command.ts";

export const build: Command = {
  usage: "SRC -d OUT [--watch]",
  summary: "Compile a folder to JavaScript with source maps",
  flags: {
    "-d, --out-dir OUT": "The folder to write to",
    "-w, --watch": "Build again whenever something changes",
    "--runtime SPECIFIER": 'What the code imports its helpers from, or "inline"',
  },

  run(args) {
    const { operand, flags } = parseCall(args, "SRC", {
      "out-dir": { type: "string", short: "d" },
      watch: { type: "boolean", short: "w" },
      runtime: { type: "string" },
    });
    const out = flags["out-dir"];
    if (!out) throw new UsageError("-d OUT is missing.");
    const folders = checkFolders(operand, out);
    const builder = new Builder(folders, javaScriptTarget({ runtime: flags.runtime }));
    if (flags.watch) return watch(folders, builder, (outcome) => report(outcome, out));
    const outcome = builder.build();
    report(outcome, out);
    return outcome.errors.length > 0 ? 1 : 0;
  },
};

function report({ compiled, copied, removed, errors }: Outcome, out: string): void {
  for (const error of new Set(errors)) console.error(`${error}\n`);
  const extras = Object.entries({ copied, removed, failed: errors.length }).filter(([, count]) => count > 0);
  const parts = extras.map(([what, count]) => `, ${count} ${what}`);
  console.log(`Compiled ${compiled} ${compiled === 1 ? "file" : "files"} into ${out}${parts.join("")}.`);
}
