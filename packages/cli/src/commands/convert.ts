import { readFileSync, statSync } from "node:fs";
import { sep } from "node:path";
import { convert as convertSources } from "@corinna/convert";
import type { Converted, ConvertOptions, Note, Outcome, Source } from "@corinna/convert";
import { decodeSource, languageSettings, TYPESCRIPT_FILE, typeScriptOptions } from "@corinna/host";
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { isCompiled, list } from "../build/folders.ts";
import { UsageError, parseFlags } from "../command.ts";
import type { Command } from "../command.ts";
import { displayPath, realPath } from "../paths.ts";
import { describeError } from "../report.ts";
import { writeWhole } from "../write-whole.ts";

interface Original extends Source {
  /** What the file starts with, before its text. */
  mark: string;
  isWide: boolean;
}

export const convert: Command = {
  usage: "PATH... [--write]",
  summary: "Turn existing classes into Corinna's, with their behaviour kept",
  flags: {
    "--write": "Change the files. Without it, a diff is printed",
    "--class NAME": "Convert only this class. May be repeated",
    "--private": "Make true fields of private and _underscore properties",
    "--strict": "Let constructors refuse options that they do not know",
  },

  run(args) {
    const { operands, flags } = parseFlags(args, {
      write: { type: "boolean" },
      class: { type: "string", multiple: true },
      private: { type: "boolean" },
      strict: { type: "boolean" },
    });
    if (operands.length === 0) throw new UsageError("PATH is missing.");
    const errors: string[] = [];
    const originals = findFiles(operands, errors).flatMap(
      (path) => attempt(() => readOriginal(path), path, errors) ?? [],
    );
    const classes = flags.class === undefined ? undefined : [flags.class].flat().flatMap((names) => names.split(","));
    const results = convertSources(originals, {
      ...flags,
      classes,
      onProgress: process.stderr.isTTY ? showProgress : undefined,
    });
    if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
    errors.push(...results.flatMap(({ path, error }) => (error ? located(path, error) : [])));
    const missing = classes?.find(
      (name) => !results.some((result) => result.classes.some((each) => each.name === name)),
    );
    if (missing !== undefined && errors.length === 0) throw new UsageError(`These files have no class "${missing}".`);

    let changed = 0;
    results.forEach(({ path, text }, index) => {
      const original = originals[index]!;
      if (text === original.text) return;
      if (!flags.write) console.log(diffOf(original, text).slice(0, -1));
      if (!flags.write || attempt(() => save(original, text), path, errors)) changed++;
    });
    for (const { path, notes } of results) for (const note of notes) console.log(located(path, note));
    for (const error of errors) console.error(error);
    console.log(summarize(results, changed, !!flags.write));
    return errors.length > 0 ? 1 : 0;
  },
};

/** With links followed, so that a file is converted once and a link stays a link. */
function findFiles(paths: string[], errors: string[]): string[] {
  const files = paths.flatMap((path) => {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) throw new UsageError(`There is no file or folder ${path}.`);
    if (stats.isFile() && !isCompiled(path)) throw new UsageError(`${path} is not JavaScript or TypeScript source.`);
    const listing = list(path);
    errors.push(...listing.unreadable);
    return listing.files.filter(isCompiled);
  });
  return [...new Set(files.map(realPath))];
}

function attempt<T>(run: () => T, path: string, errors: string[]): T | undefined {
  try {
    return run();
  } catch (error) {
    errors.push(describeError(error, path));
    return undefined;
  }
}

function readOriginal(path: string): Original {
  const bytes = readFileSync(path);
  const text = decodeSource(bytes, displayPath(path));
  const mark = bytes.toString("utf8", 0, 3) === "\uFEFF" ? "\uFEFF" : "";
  const assignsFields = TYPESCRIPT_FILE.test(path) && languageSettings(path).assignsFields;
  return {
    path: path.replaceAll(sep, "/"),
    text,
    assignsFields,
    checks: TYPESCRIPT_FILE.test(path) ? undefined : checksOn(path, text),
    mark,
    isWide: !bytes.equals(Buffer.from(mark + text)),
  };
}

function checksOn(path: string, text: string): Source["checks"] {
  const { checkJs, strict, strictNullChecks = strict, noImplicitOverride } = typeScriptOptions(path);
  const directive = /^\s*\/\/\s*@ts-(no)?check\b/m.exec(text);
  const isChecked = directive ? !directive[1] : checkJs;
  return isChecked ? { nulls: !!strictNullChecks, overrides: !!noImplicitOverride } : undefined;
}

function save({ path, mark, isWide }: Original, text: string): true {
  if (isWide) console.log(`${displayPath(path)}: This file was UTF-16, and is now UTF-8.`);
  writeWhole({ path, content: mark + text, mode: statSync(path).mode });
  return true;
}

function diffOf({ path, mark, text: before }: Original, after: string): string {
  const name = displayPath(path).replaceAll(sep, "/");
  const settings = { context: 3, headerOptions: FILE_HEADERS_ONLY };
  return createTwoFilesPatch(`a/${name}`, `b/${name}`, mark + before, mark + after, undefined, undefined, settings);
}

function located(path: string, { line, column, message }: Note): string {
  return `${displayPath(path)}:${line}:${column}: ${message}`;
}

const CLEAR_LINE = "\r\x1B[K";

const showProgress: ConvertOptions["onProgress"] = (phase, done, total) => {
  process.stderr.write(`${CLEAR_LINE}${phase} ${done} of ${total} files`);
};

function summarize(results: Converted[], changed: number, hasWritten: boolean): string {
  const classes = results.flatMap((result) => result.classes).filter(({ outcome }) => outcome !== "already");
  const count = (wanted: Outcome): number => classes.filter(({ outcome }) => outcome === wanted).length;
  const files = `${changed} ${changed === 1 ? "file" : "files"}`;
  const tally = `Classes: ${count("converted")} converted, ${count("partly")} in part, ${count("left")} left as they were.`;
  if (changed === 0) return `${tally} Nothing to change.`;
  return hasWritten ? `${tally} Changed ${files}.` : `${tally} Add --write to change ${files}.`;
}
