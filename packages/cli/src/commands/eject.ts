import { Builder } from "../build/builder.ts";
import { checkFolders } from "../build/folders.ts";
import { reportOutcome } from "../build/outcome.ts";
import { parseCall, UsageError } from "../command.ts";
import type { Command } from "../command.ts";
import { describeLeftovers } from "../eject/leftovers.ts";
import { ejectTarget } from "../eject/target.ts";

export const eject: Command = {
  usage: "SRC -d OUT",
  summary: "Rewrite a folder as standard TypeScript or JavaScript that needs no Corinna",
  flags: {
    "-d, --out-dir OUT": "The folder to write to",
    "--force": "Replace files in OUT that were written or edited by hand",
  },

  run(args) {
    const { operand, flags } = parseCall(args, "SRC", {
      "out-dir": { type: "string", short: "d" },
      force: { type: "boolean" },
    });
    const out = flags["out-dir"];
    if (!out) throw new UsageError("-d OUT is missing.");
    const folders = checkFolders(operand, out);
    const outcome = new Builder(folders, ejectTarget(folders), flags).build();
    const status = reportOutcome("Ejected", outcome, out);
    const leftovers = outcome.compiled > 0 && describeLeftovers(folders);
    if (leftovers) console.log(leftovers);
    return status;
  },
};
