import { HostError, OWN_FILE, readSource, takeSwcEntry, typeScriptName } from "@corinna/host";
import { parse, printParseErrorCode } from "jsonc-parser";
import type { ParseError } from "jsonc-parser";
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Options } from "./options.ts";
import { resolvesFully } from "./resolve-fully.ts";
import { matchesGlob, matchesRustPattern } from "./rust-pattern.ts";

export interface Config {
  /** What holds for the file: the caller's options over its entry of .swcrc. */
  effective: Options;
  /** What to call SWC with. It reads .swcrc itself, unless it would choose another entry or refuse what is ours. */
  forSwc: Options;
}

export function readConfig(given: Options): Config {
  const { corinna, ...options } = withEntryAsKey(given);
  const path = findSwcrc(options);
  const entries = path ? readEntries(path).map((entry) => withEntryAsKey(entry, path)) : [];
  const { filename } = options;
  const swcChoice = entries.find((entry) => matches(entry, filename));
  const entry = filename && OWN_FILE.test(filename) ? chooseForOwnFile(entries, filename) : swcChoice;
  const hasOurKey = entries.some((each) => "corinna" in each);
  if (!path || !entry) {
    // SWC's own words, by which its command knows to skip the file.
    if (hasOurKey) throw new HostError(`${filename}: cannot process file because it's ignored by .swcrc`);
    return { effective: { ...options, corinna }, forSwc: options };
  }

  const { test: _test, exclude: _exclude, corinna: fromFile, ...settings } = entry;
  if (settings.jsc?.baseUrl) settings.jsc.baseUrl = resolve(dirname(path), settings.jsc.baseUrl);
  const merged = merge(settings, options) as Options;
  return {
    effective: { ...merged, corinna: merge(fromFile, corinna, "corinna") as Options["corinna"] },
    forSwc: entry === swcChoice && !hasOurKey ? options : { ...merged, swcrc: false, configFile: false },
  };
}

/** Whether SWC needs us to read its config for it. Wrongly true does no harm. */
export function mayConfigureUs(options: Options): boolean {
  const path = findSwcrc(options);
  return (
    takeSwcEntry(options.jsc?.experimental?.plugins) !== undefined ||
    resolvesFully(options) ||
    (path !== undefined && /"resolveFully"|"corinna(?:\/swc)?"|corinna[\\/]+dist/.test(readFileSync(path, "utf8")))
  );
}

/** The same options, with those of our entry among the plugins moved under `corinna`. */
export function withEntryAsKey(options: Options, where = "jsc.experimental.plugins"): Options {
  const entry = takeSwcEntry(options.jsc?.experimental?.plugins, where);
  if (!entry) return options;
  const { plugins: _plugins, ...experimental } = options.jsc!.experimental!;
  // An empty list would hide that of .swcrc.
  const plugins = entry.others?.length ? { plugins: entry.others } : {};
  const jsc = { ...options.jsc, experimental: { ...experimental, ...plugins } };
  return { ...options, jsc, corinna: { ...entry.options, ...options.corinna } };
}

function findSwcrc(options: Options): string | undefined {
  return swcrcPlaces(options).find((place) => existsSync(place));
}

/** The places where SWC looks for its config, in order, up to the first that exists. */
export function swcrcPlaces({ configFile, swcrc, filename, root = ".", rootMode = "root" }: Options): string[] {
  if (typeof configFile === "string") return [resolve(configFile)];
  // SWC looks only from a file that exists.
  if (swcrc === false || !filename || !existsSync(resolve(root, filename))) return [];
  const last = rootMode === "root" ? resolve(root) : undefined;
  const places: string[] = [];
  for (let folder = dirname(realpathSync.native(resolve(root, filename))); ; folder = dirname(folder)) {
    places.push(join(folder, ".swcrc"));
    if (existsSync(places.at(-1)!) || folder === last || folder === dirname(folder)) return places;
  }
}

function readEntries(path: string): Options[] {
  const text = readSource(path);
  const errors: ParseError[] = [];
  const content: unknown = parse(text, errors, { allowTrailingComma: true });
  if (errors[0]) {
    const line = text.slice(0, errors[0].offset).split("\n").length;
    throw new HostError(`${path}:${line}: This is not valid JSON (${printParseErrorCode(errors[0].error)}).`);
  }
  return [content].flat().filter(isRecord);
}

/** A .cor file takes an entry that asks for it by name, or else the one that it would get as a .ts file. */
function chooseForOwnFile(entries: Options[], filename: string): Options | undefined {
  const asTypeScript = typeScriptName(filename);
  const candidates = entries.filter((entry) => !matchesAny(entry.exclude, filename));
  return (
    candidates.find((entry) => matchesAny(entry.test, filename) && !matchesAny(entry.test, asTypeScript)) ??
    candidates.find((entry) => matches(entry, asTypeScript)) ??
    candidates.find((entry) => matches(entry, filename))
  );
}

function matches({ test, exclude }: Options, filename: string | undefined): boolean {
  return !filename || (!matchesAny(exclude, filename) && (!test || matchesAny(test, filename)));
}

type Pattern = string | { glob: string };

function matchesAny(patterns: Pattern | Pattern[] | undefined, filename: string): boolean {
  const path = filename.replaceAll("\\", "/");
  return [patterns ?? []].flat().some((pattern) => {
    try {
      return typeof pattern === "string" ? matchesRustPattern(pattern, path) : matchesGlob(pattern.glob, path);
    } catch (cause) {
      const problem = `The pattern ${JSON.stringify(pattern)} in the .swcrc for ${filename} is not valid in Rust's syntax.`;
      throw new HostError(problem, { cause });
    }
  });
}

/** SWC merges these key by key. Any other setting is replaced whole. */
const MERGED = /^(?:|corinna|\.jsc(?:\.(?:experimental|output|lints|transform(?:\.(?:react|hidden|optimizer))?))?)$/;

function merge(base: unknown, over: unknown, path = ""): unknown {
  if (!isRecord(base) || !isRecord(over) || !MERGED.test(path)) return over ?? base;
  const keys = Object.keys({ ...base, ...over });
  return Object.fromEntries(keys.map((key) => [key, merge(base[key], over[key], `${path}.${key}`)]));
}

/** `options`, with `changes` merged in as SWC would. */
export function withChanges(options: Options, changes: Options): Options {
  return merge(options, changes) as Options;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
