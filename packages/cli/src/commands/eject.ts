import { Builder } from "../build/builder.ts";
import { checkFolders } from "../build/folders.ts";
import { reportOutcome } from "../build/outcome.ts";
import { parseCall, UsageError } from "../command.ts";
import type { Command } from "../command.ts";
import { ejectTarget } from "../eject/target.ts";

export const eject: Command = {
  usage: "SRC -d OUT",
  summary: "Rewrite a folder as standard TypeScript or JavaScript that needs no Corinna",
  flags: { "-d, --out-dir OUT": "The folder to write to" },

  run(args) {
    const { operand, flags } = parseCall(args, "SRC", { "out-dir": { type: "string", short: "d" } });
    const out = flags["out-dir"];
    if (!out) throw new UsageError("-d OUT is missing.");
    const folders = checkFolders(operand, out);
    const outcome = new Builder(folders, ejectTarget(folders)).build();
    reportOutcome("Ejected", outcome, out);
    return outcome.errors.length > 0 ? 1 : 0;
  },
};
