import { UsageError } from "../command.ts";
import type { Command } from "../command.ts";
import { lintWithStandIns, runOxlint } from "../lint/oxlint.ts";
import type { Report } from "../lint/source.ts";
import { displayPath } from "../paths.ts";
import { count } from "../report.ts";

const FIX_FLAG = /^--fix(?:-|$)/;
const OTHER_OUTPUT = /^(?:-f|--(?:format|init|print-config|rules|debug|lsp|silent)(?:=|$))/;

export const lint: Command = {
  usage: "[OXLINT'S FLAGS] [PATH...]",
  summary: "Run the project's Oxlint, so that it takes the syntax",

  run(args) {
    const other = args.find((arg) => OTHER_OUTPUT.test(arg));
    if (other) throw new UsageError(`${other} is not taken here. Give it to oxlint itself.`);
    // Oxlint mends the files that it can read, and leaves the others alone.
    if (args.some((arg) => FIX_FLAG.test(arg))) runOxlint(args, process.cwd());
    const rest = args.filter((arg) => !FIX_FLAG.test(arg) && arg !== "--quiet");
    const { reports, files } = lintWithStandIns(rest);

    const errors = reports.filter(({ isError }) => isError).length;
    const warnings = reports.length - errors;
    const shown = reports.filter(({ isError }) => isError || !args.includes("--quiet")).toSorted(byPlace);
    const summary = `Linted ${count(files, "file")}: ${count(errors, "error")}, ${count(warnings, "warning")}.`;
    console.log([...shown.map(format), summary].join("\n"));
    return errors > 0 || (warnings > 0 && warnings > warningsAllowed(rest)) ? 1 : 0;
  },
};

/** Oxlint's own exit status would count the reports that we drop. */
function warningsAllowed(args: string[]): number {
  const { options } = JSON.parse(runOxlint(["--print-config", ...args], process.cwd()).stdout);
  if (args.includes("--deny-warnings") || options?.denyWarnings) return 0;
  return Number(/--max-warnings[= ](\d+)/.exec(args.join(" "))?.[1] ?? options?.maxWarnings ?? Infinity);
}

function format({ path, line, column, isError, message, rule, help }: Report): string {
  const head = `${displayPath(path)}:${line}:${column}: ${isError ? "error" : "warning"}: ${message}`;
  return head + (rule ? ` [${rule}]` : "") + (help ? `\n  ${help}` : "");
}

function byPlace(a: Report, b: Report): number {
  return a.path === b.path ? a.line - b.line || a.column - b.column : a.path < b.path ? -1 : 1;
}
