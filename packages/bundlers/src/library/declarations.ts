// A library's bundler makes declarations with a TypeScript that cannot read the syntax. It is given ours to bundle.
import { DECLARATION_FILE, declarationName, HostError, nearestPackage, SOURCE_FILE } from "@corinna/host";
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { builtFile } from "@corinna/host/built-files";
import { temporaryFolder } from "../temporary-folder.ts";

/** The declarations of a package's sources, in a folder that lasts as long as the process. */
export class Declarations {
  readonly #entries: string[];
  readonly #root: string;
  readonly #sources: string;
  readonly #output: string;

  /** `entries` are absolute paths. */
  constructor(entries: string[]) {
    this.#entries = entries.filter((entry) => SOURCE_FILE.test(entry));
    const manifest = nearestPackage(entries[0]!);
    this.#root = dirname(manifest?.path ?? entries[0]!);
    // Such as src. The rest of the package may hold tests and examples, which would take time, or not compile.
    const [top, ...others] = new Set(entries.map((entry) => relative(this.#root, dirname(entry)).split(sep)[0]!));
    this.#sources = others.length > 0 ? this.#root : join(this.#root, top!);

    // Not under node_modules, where the bundler would take them for another package's.
    const folder = temporaryFolder("types");
    writeFileSync(join(folder, "package.json"), JSON.stringify({ type: manifest?.type }));
    symlinkSync(join(this.#root, "node_modules"), join(folder, "node_modules"), "junction");
    this.#output = join(folder, "types");
  }

  /** Makes them, or brings them up to date. */
  write(): void {
    // A file that fails must not keep what an earlier run wrote.
    rmSync(this.#output, { recursive: true, force: true });
    const words = [builtFile("cli.mjs"), "build", this.#sources, "-d", this.#output, "--declaration"];
    const { status, stderr } = spawnSync(process.execPath, words, { cwd: this.#root, encoding: "utf8" });
    // A failure elsewhere, as in a test or a config, does not matter to the library.
    const roots = this.#entries.map((entry) => this.#placeFor(entry));
    if (status !== 0 && !existWithImports(roots))
      throw new HostError(`Corinna cannot write the declarations.\n${stderr}`);
    this.#renameSharedTypes();
  }

  /** tsup takes a .cts file for an empty one. */
  #renameSharedTypes(): void {
    for (const name of readdirSync(this.#output, { recursive: true, encoding: "utf8" })) {
      if (!DECLARATION_FILE.test(name)) continue;
      const text = readFileSync(join(this.#output, name), "utf8").replaceAll(
        "/corinna-runtime.cjs",
        "/corinna-runtime.js",
      );
      writeFileSync(join(this.#output, name.replace(/^(corinna-runtime\.d\.)cts$/, "$1ts")), text);
    }
  }

  /** For an entry. Undefined if it has none, as a stylesheet has not. */
  pathFor(source: string): string | undefined {
    const path = this.#placeFor(source);
    return existsSync(path) ? path : undefined;
  }

  #placeFor(source: string): string {
    return join(this.#output, declarationName(relative(this.#sources, source)));
  }
}

function existWithImports(roots: string[]): boolean {
  const paths = new Set(roots);
  for (const path of paths) {
    if (!existsSync(path)) return false;
    for (const [, name] of readFileSync(path, "utf8").matchAll(/\b(?:from |import[ (])["'](\.[^"']*\.[cm]?js)["']/g)) {
      paths.add(join(dirname(path), declarationName(name!)));
    }
  }
  return true;
}
