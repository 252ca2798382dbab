import { Builder } from "../build/builder.ts";
import { javaScriptTarget } from "../build/javascript.ts";
import { checkFolders } from "../build/folders.ts";
import { reportOutcome } from "../build/outcome.ts";
import { watch } from "../build/watch.ts";
import { parseCall, UsageError } from "../command.ts";
import type { Command } from "../command.ts";
import { withDeclarations } from "../types/declarations.ts";

export const build: Command = {
  usage: "SRC -d OUT [--watch] [--declaration]",
  summary: "Compile a folder to JavaScript with source maps",
  flags: {
    "-d, --out-dir OUT": "The folder to write to",
    "-w, --watch": "Build again whenever something changes",
    "--declaration": "Write .d.ts files too",
    "--force": "Replace files in OUT that were written or edited by hand",
    "--runtime SPECIFIER": 'What the code imports its helpers from, or "inline"',
  },

  run(args) {
    const { operand, flags } = parseCall(args, "SRC", {
      "out-dir": { type: "string", short: "d" },
      watch: { type: "boolean", short: "w" },
      declaration: { type: "boolean" },
      runtime: { type: "string" },
      force: { type: "boolean" },
    });
    const out = flags["out-dir"];
    if (!out) throw new UsageError("-d OUT is missing.");
    const folders = checkFolders(operand, out);
    const target = javaScriptTarget({ runtime: flags.runtime });
    const builder = new Builder(folders, flags.declaration ? withDeclarations(target, folders) : target, flags);
    if (flags.watch) return watch(folders, builder, (outcome) => reportOutcome("Compiled", outcome, out));
    return reportOutcome("Compiled", builder.build(), out);
  },
};
