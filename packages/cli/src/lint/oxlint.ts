import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { HostError, OWN_FILE, resolvePeer } from "@corinna/host";
import { isWithin } from "../paths.ts";
import { Mirror, topOf } from "./mirror.ts";
import type { Report } from "./source.ts";

interface OxlintDiagnostic {
  message: string;
  code?: string;
  severity: string;
  help?: string;
  filename: string;
  labels: { span: { offset: number; length: number; line: number; column: number } }[];
}

/** Runs the project's Oxlint. Left to itself, it would lint and mend packages wherever there is no .gitignore. */
export function runOxlint(args: string[], cwd: string): { stdout: string; stderr: string } {
  const program = join(dirname(resolvePeer("oxlint/package.json", "corinna lint")), "bin/oxlint");
  const { stdout, stderr, error } = spawnSync(process.execPath, [program, "--ignore-pattern=node_modules", ...args], {
    cwd,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (error) throw error;
  return { stdout, stderr };
}

/** `args` are Oxlint's own. */
export function lintWithStandIns(args: string[]): { reports: Report[]; files: number } {
  const top = topOf(process.cwd());
  const copy = realpathSync.native(mkdtempSync(join(tmpdir(), "corinna-lint-")));
  try {
    const mirror = new Mirror(top, copy);
    const cwd = mirror.placeOf(process.cwd());
    const moved = args.map((arg) => {
      const isPath = (isAbsolute(arg) || OWN_FILE.test(arg) || arg.startsWith("..")) && existsSync(arg);
      if (!isPath) return arg;
      return isWithin(top, resolve(arg)) ? mirror.placeOf(resolve(arg)) : resolve(arg);
    });
    const { diagnostics, number_of_files: files } = parseOutput(runOxlint(["--format=json", ...moved], cwd), copy, top);

    const reports = diagnostics.flatMap(({ message, code, severity, help, filename, labels }): Report | [] => {
      const place = resolve(cwd, filename);
      const path = isWithin(copy, place) ? mirror.originalOf(place) : place;
      const { line = 1, column = 1 } = labels[0]?.span ?? {};
      const report = { path, line, column, isError: severity === "error", message, rule: code, help };
      const ranges = labels.map(({ span }) => ({ start: span.offset, end: span.offset + span.length }));
      const source = mirror.sources.get(place);
      return source ? (source.toUsers(report, ranges) ?? []) : report;
    });
    return { reports: [...ownReports(mirror, moved, cwd), ...reports], files };
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}

/** The compiler's errors and warnings, for those files that Oxlint was asked about and does not ignore. */
function ownReports({ sources }: Mirror, args: string[], cwd: string): Report[] {
  if (![...sources.values()].some(({ own }) => own.length > 0)) return [];
  const names = runOxlint(["--debug=files", ...args], cwd).stdout.split(/\r?\n/);
  return names.flatMap((name) => sources.get(resolve(cwd, name))?.own ?? []);
}

function parseOutput(
  { stdout, stderr }: ReturnType<typeof runOxlint>,
  copy: string,
  top: string,
): { diagnostics: OxlintDiagnostic[]; number_of_files: number } {
  try {
    return JSON.parse(stdout);
  } catch {
    // A wrong flag or config, or no files.
    throw new HostError((stdout + stderr).replaceAll(copy, top).trim());
  }
}
