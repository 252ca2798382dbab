import { sep } from "node:path";
import { convert as convertSources } from "@corinna/convert";
import type { ConvertOptions, Note } from "@corinna/convert";
import { mappedPaths } from "@corinna/host";
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { UsageError, parseFlags } from "../command.ts";
import type { Command } from "../command.ts";
import { save } from "../convert/save.ts";
import { findSources } from "../convert/sources.ts";
import type { Original } from "../convert/sources.ts";
import { summarize } from "../convert/summary.ts";
import { displayPath } from "../paths.ts";
import { describeError } from "../report.ts";

export const convert: Command = {
  usage: "PATH... [--write]",
  summary: "Turn existing classes into Corinna's, where that makes them shorter",
  flags: {
    "--write": "Change the files. Without it, a diff is printed",
    "--class NAME": "Convert only this class. May be repeated",
    "--verbose": "Say why each class is left alone",
    "--private": "Make true fields of private and _underscore properties",
    "--strict": "Let constructors refuse options that they do not know",
  },

  run(args) {
    const { operands, flags } = parseFlags(args, {
      write: { type: "boolean" },
      class: { type: "string", multiple: true },
      verbose: { type: "boolean" },
      private: { type: "boolean" },
      strict: { type: "boolean" },
    });
    if (operands.length === 0) throw new UsageError("PATH is missing.");
    const found = findSources(operands);
    const { originals, errors } = found;
    const classes = flags.class === undefined ? undefined : [flags.class].flat().flatMap((names) => names.split(","));
    const results = convertSources(originals, {
      ...flags,
      classes,
      verbose: flags.verbose || !!classes,
      resolveAlias: (specifier, importer) => mappedPaths(specifier, importer).map((path) => path.replaceAll(sep, "/")),
      onProgress: process.stderr.isTTY ? showProgress : undefined,
    });
    if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
    errors.push(...results.flatMap(({ path, error }) => (error ? located(path, error) : [])));
    const missing = classes?.find(
      (name) => !results.some((result) => result.classes.some((each) => each.name === name)),
    );
    if (missing !== undefined && errors.length === 0) throw new UsageError(`These files have no class "${missing}".`);

    const done = results.filter(({ path, text }, index) => {
      const original = originals[index]!;
      try {
        if (text !== original.text) (flags.write ? write : showDiff)(original, text);
        return true;
      } catch (error) {
        errors.push(describeError(error, path));
        return false;
      }
    });
    for (const { path, notes } of results) for (const note of notes) console.log(located(path, note));
    for (const error of errors) console.error(error);
    console.log(summarize(done, found, !!flags.write));
    return errors.length > 0 ? 1 : 0;
  },
};

function write(original: Original, text: string): void {
  save(original, text);
  const isWide = !original.bytes.equals(Buffer.from(original.mark + original.text));
  if (isWide) console.log(`${displayPath(original.path)}: This file was UTF-16, and is now UTF-8.`);
}

function showDiff({ path, mark, text: before }: Original, after: string): void {
  const name = displayPath(path).replaceAll(sep, "/");
  const settings = { context: 3, headerOptions: FILE_HEADERS_ONLY };
  const diff = createTwoFilesPatch(
    `a/${name}`,
    `b/${name}`,
    mark + before,
    mark + after,
    undefined,
    undefined,
    settings,
  );
  console.log(diff.slice(0, -1));
}

function located(path: string, { line, column, message }: Note): string {
  return `${displayPath(path)}:${line}:${column}: ${message}`;
}

const CLEAR_LINE = "\r\x1B[K";

const showProgress: ConvertOptions["onProgress"] = (phase, done, total) => {
  process.stderr.write(`${CLEAR_LINE}${phase} ${done} of ${total} files`);
};
