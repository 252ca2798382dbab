import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, isAbsolute, resolve } from "node:path";
import { isFile } from "../disk.ts";
import { isRelative } from "../relative.ts";

const STRING = /"(?:[^"\\\n]|\\["\\/])*"/g;
const EXTENDS = /(?<="extends"\s*:\s*)(?:"(?:[^"\\\n]|\\.)*"|\[[^\]]*\])/g;

/**
 * get-tsconfig asks this cache before each of its calls to the file system, by a key such as "readFileSync:path:utf8".
 * So it is where to hand it what tsc reads and it does not: UTF-16, and every way of naming a config in `extends`.
 */
export class TsconfigCache extends Map<string, string> {
  override get(key: string): string | undefined {
    const path = /^readFileSync:(.+):utf8$/s.exec(key)?.[1];
    if (path && !this.has(key) && isFile(path)) this.set(key, readConfig(resolve(path)));
    return super.get(key);
  }

  /** Each path that was asked about. */
  get places(): string[] {
    return [...this.keys()].flatMap((key) => {
      const path = /^(?:exists|readFile)Sync:(.+?)(?::utf8)?$/s.exec(key)?.[1];
      return path ? resolve(path) : [];
    });
  }
}

function readConfig(path: string): string {
  const bytes = readFileSync(path);
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  return new TextDecoder(encoding)
    .decode(bytes)
    .replace(EXTENDS, (value) => value.replace(STRING, (name) => JSON.stringify(baseConfig(JSON.parse(name), path))));
}

/** A name for the config that get-tsconfig takes. */
function baseConfig(written: string, from: string): string {
  const name = written.replaceAll("\\", "/");
  if (isRelative(name) || isAbsolute(name)) {
    const path = resolve(dirname(from), name);
    return !isFile(path) && isFile(`${path}.json`) ? `${name}.json` : name;
  }
  // Node knows `imports`, a package's own name, and the conditions of `exports`. But tsc ignores a folder's `main`.
  const found = tryResolve(name, from);
  return found?.endsWith(".json") && found !== tryResolve(`${name}/`, from) ? found : name;
}

function tryResolve(name: string, from: string): string | undefined {
  try {
    return createRequire(from).resolve(name);
  } catch {
    return undefined;
  }
}
