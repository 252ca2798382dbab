// Finds and reads the files to convert.
import { readFileSync, statSync } from "node:fs";
import { basename, sep } from "node:path";
import type { Source } from "@corinna/convert";
import { decodeSource, languageSettings, TYPESCRIPT_FILE, typeScriptOptions } from "@corinna/host";
import { isCompiled, list } from "../build/folders.ts";
import { UsageError } from "../command.ts";
import { ancestors, displayPath, isWithin, realPath } from "../paths.ts";
import { describeError } from "../report.ts";
import { ignoredUnder } from "./ignored.ts";

export interface Original extends Source {
  bytes: Buffer;
  /** What the file starts with, before its text. */
  mark: string;
}

export interface Found {
  originals: Original[];
  /** How many files were passed over, for each reason. */
  skipped: { ignored: number; minified: number; linked: number };
  errors: string[];
}

/** With links followed, so that a file is converted once and a link stays a link. */
export function findSources(operands: string[]): Found {
  const tops = operands.map(checkOperand);
  const listings = tops.map((top) => list(top));
  const ignored = new Set(
    listings.flatMap(({ folders }, index) => (folders.length > 0 ? [...ignoredUnder(tops[index]!, folders)] : [])),
  );
  // What the user names is wanted, even if it lies in an ignored folder.
  for (const top of tops) ignored.delete(top);
  const isIgnored = (path: string): boolean =>
    ignored.has(ancestors(path).find((each) => tops.includes(each) || ignored.has(each))!);
  const found: Found = {
    originals: [],
    skipped: { ignored: 0, minified: 0, linked: 0 },
    errors: listings.flatMap(({ unreadable }) => unreadable),
  };
  for (const path of new Set(listings.flatMap(({ files }) => files.filter(isCompiled).map(realPath)))) {
    if (!tops.some((top) => isWithin(top, path))) found.skipped.linked++;
    else if (isIgnored(path)) found.skipped.ignored++;
    else {
      try {
        const original = readOriginal(path);
        if (isMinified(original)) found.skipped.minified++;
        else found.originals.push(original);
      } catch (error) {
        found.errors.push(describeError(error, path));
      }
    }
  }
  return found;
}

function checkOperand(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new UsageError(`There is no file or folder ${path}.`);
  if (stats.isFile() && !isCompiled(path)) throw new UsageError(`${path} is not JavaScript or TypeScript source.`);
  return realPath(path);
}

function readOriginal(path: string): Original {
  const bytes = readFileSync(path);
  const text = decodeSource(bytes, displayPath(path));
  const isTypeScript = TYPESCRIPT_FILE.test(path);
  const { strict, noImplicitAny = strict, checkJs } = typeScriptOptions(path);
  const directive = /^\s*\/\/\s*@ts-(no)?check\b/m.exec(text);
  return {
    path: path.replaceAll(sep, "/"),
    text,
    assignsFields: isTypeScript && languageSettings(path).assignsFields,
    infersProperties: noImplicitAny,
    isChecked: !isTypeScript && (directive ? !directive[1] : checkJs),
    bytes,
    mark: bytes.toString("utf8", 0, 3) === "\uFEFF" ? "\uFEFF" : "",
  };
}

/** By its name, or because most of it is in long lines with hardly a space after a comma or semicolon. */
function isMinified({ path, text }: Source): boolean {
  if (/[.-]min\.\w+$/.test(basename(path))) return true;
  const lines = text.split(/[\r\n]/).filter((line) => !line.startsWith("//"));
  const long = lines.filter((line) => line.length > 250).join("");
  const count = (pattern: RegExp): number => long.match(pattern)?.length ?? 0;
  return long.length * 2 > lines.join("").length && count(/[,;]\S/g) > count(/[,;] /g);
}
