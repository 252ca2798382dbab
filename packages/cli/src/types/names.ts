// TypeScript knows `a.cor` as `a.ts`, so its own resolver finds the file for "./a.js", and through `paths`, `imports`,
// `outDir` and references. If there is a real `a.ts` too, the name is `a.cor.ts`.
import { existsSync } from "node:fs";
import { resolve, sep } from "node:path";
import { OWN_FILE, typeScriptName } from "@corinna/host";
import { isFile } from "@corinna/host/disk";

/** TypeScript spells paths with `/` on every system. */
export function withSlashes(path: string): string {
  return path.replaceAll(sep, "/");
}

/** The one name by which a program has a file. */
export function virtualName(path: string): string {
  const name = withSlashes(path);
  if (!OWN_FILE.test(name)) return name;
  return existsSync(typeScriptName(name)) ? longName(name) : typeScriptName(name);
}

/** `a.cor` gives `a.cor.ts`. */
export function longName(name: string): string {
  return name.replace(/\.cor(x?)$/, "$&.ts$1");
}

/** The file of ours behind `a.ts`, `a.cor.ts`, or `a.d.cor.ts`, which TypeScript tries for "./a.cor". */
export function ownFileAt(name: string): string | undefined {
  const own = name.replace(/(?:\.d)?(\.corx?)\.tsx?$|\.ts(x?)$/, (_, extension, x) => extension ?? `.cor${x}`);
  return own !== name && isFile(own) && !existsSync(name) ? resolve(own) : undefined;
}

/** The file on disk behind any of its names. */
export function sourceOf(name: string): string {
  return ownFileAt(name) ?? resolve(name);
}

/** One of TypeScript's messages, with the files that it quotes under their real names. */
export function withRealNames(message: string): string {
  return message.replace(/(?<=')[^'\n]+\.tsx?(?=')/g, (name) => {
    const own = ownFileAt(name);
    return own ? withSlashes(own) : name;
  });
}
