import { isBuiltin } from "node:module";
import { dirname, extname, join, relative, resolve, sep } from "node:path";
import { unescape } from "node:querystring";
import { fileURLToPath } from "node:url";
import { isRelative, nearestPackage, OWN_FILE } from "@corinna/host";
import type { Specifier } from "@corinna/host";
import { displayPath, isWithin, realPath } from "../paths.ts";
import { isPath, nodesChoice, secondChoice } from "../resolver.ts";
import type { Request } from "../resolver.ts";
import { redirectGlob } from "./globs.ts";
import { layoutOf } from "./layout.ts";
import type { Layout, Outputs } from "./layout.ts";

/** A file whose specifiers are being redirected. */
export interface Importer {
  /** Its path in SRC. */
  path: string;
  layout: Layout;
  /** The name or path by which an import finds a source's output. */
  rename(name: string): string;
  /** It is an ES module that has been converted, so its `require` stands for `import`. */
  isConverted?: boolean;
  /** Is given the paths that decided an answer. */
  tried?: Set<string>;
  /** Is told of a specifier that may not mean in OUT what it does in SRC. */
  onDoubt?(specifier: Specifier, message: string): void;
  /** Is told of a file that is imported where it lies. */
  onOutsider?(specifier: Specifier, file: string): void;
}

/** New text for each specifier in `path` that would not find its file from the output. */
export function redirectImports(
  specifiers: Specifier[],
  path: string,
  outputs: Outputs,
  rename: (name: string) => string,
): [Specifier, string][] {
  return redirectAll(specifiers, { path, layout: layoutOf(outputs), rename });
}

export function redirectAll(specifiers: Specifier[], importer: Importer): [Specifier, string][] {
  return specifiers.flatMap((specifier): [Specifier, string][] => {
    const redirect = specifier.kind === "glob" ? redirectGlob : specifier.tail === undefined ? whole : computed;
    const text = redirect(specifier, importer);
    return text === undefined || text === (specifier.tail ?? specifier.text) ? [] : [[specifier, text]];
  });
}

export function specifierFor(path: string, importer: string): string {
  const way = relative(dirname(importer), path).replaceAll(sep, "/");
  return isRelative(way) ? way : `./${way}`;
}

function whole(specifier: Specifier, importer: Importer): string | undefined {
  const { kind, text } = specifier;
  const { path, layout, rename, isConverted, tried } = importer;
  const by = kind === "require" && !isConverted ? "require" : "import";
  const [, written, suffix] = (by === "require" ? /^(.*)()$/s : /^(#?[^?#]*)(.*)$/s).exec(text)!;
  const name = by === "require" ? written! : decode(written!);
  if (name === "" || isBuiltin(name) || /^[a-z][\w+.-]+:/i.test(name)) return undefined;

  const folder = dirname(layout.realPathOf(path));
  const isPackage = kind !== "url" && !isPath(name);
  // Nothing is watched for an installed package, whose specifier stays as it is.
  const request: Request = { name, folder, by, tried: isPackage && !name.startsWith("#") ? undefined : tried };
  const strict = nodesChoice(kind === "url" ? { ...request, name: resolve(folder, name) } : request);
  const file = strict ?? (kind === "url" ? undefined : secondChoice(request));
  if (file === undefined) {
    const isLocal = isRelative(name) || (kind === "url" && !name.startsWith("/"));
    return isLocal ? rename(written!) + suffix : undefined;
  }

  const source = layout.sourceAt(file);
  const wayTo = (target: string): string => {
    const way = specifierFor(target, layout.outputs.get(path)!);
    return kind === "require" || kind === "mock" ? way : way.replace(/[%#?]/g, encodeURIComponent) + suffix;
  };
  if (source === undefined) {
    importer.onOutsider?.(specifier, file);
    if (!isPackage) return isRelative(name) || !isPath(name) ? keepSpelling(wayTo(file), text) : undefined;
    if (name.startsWith("#")) return strict && keepsPackage(importer) ? undefined : wayTo(file);
    // Node wants the extension of a file in a package that has no `exports`.
    const spellings = strict ? [] : [name + extname(file), `${name}/index${extname(file)}`];
    return OWN_FILE.test(file) ? undefined : spellings.find((each) => nodesChoice({ ...request, name: each }) === file);
  }
  // A package.json among the sources is rewritten too, so its conditions still apply.
  const isOwnPackageCopied = layout.sourceAt(nearestPackage(join(folder, "file"))?.path ?? "") !== undefined;
  if (isPackage && strict && isOwnPackageCopied && rename(name) === name) return undefined;
  const isPlain = !isPackage && !isConverted && !/^(?:\/|file:)/.test(text) && source === resolve(dirname(path), name);
  return isPlain ? rename(written!) + suffix : wayTo(rename(layout.outputs.get(source)!));
}

function decode(url: string): string {
  return url.startsWith("file:///") && URL.canParse(url) ? fileURLToPath(url) : unescape(url);
}

function keepSpelling(way: string, text: string): string {
  return way === `./${text}` ? text : way;
}

/** Whether a `#name` is looked up in the same package.json from the output as from the source. */
function keepsPackage({ path, layout }: Importer): boolean {
  const [own, found] = [layout.realPathOf(path), layout.outputs.get(path)!].map((file) => nearestPackage(file)?.path);
  return own === found;
}

/** Only the extension of a computed specifier can be changed. */
function computed(specifier: Specifier, importer: Importer): string | undefined {
  const { kind, text, tail = "" } = specifier;
  const { path, layout, rename, onDoubt } = importer;
  if (!isRelative(text)) return undefined;
  const head = text.slice(0, text.lastIndexOf("/") + 1);
  const from = (file: string): string => resolve(dirname(file), head);
  const folder = realPath(from(layout.realPathOf(path)));
  if (!isWithin(layout.folders.root, from(path)) || realPath(from(path)) !== folder) {
    if (realPath(from(layout.outputs.get(path)!)) === folder) return undefined;
    const where = displayPath(folder);
    return void onDoubt?.(specifier, `This computed path leads to ${where}, outside SRC, and will not from OUT.`);
  }
  if (kind === "dynamic" && tail === "" && !text.includes("?") && hasRenamed(from(path), layout)) {
    onDoubt?.(specifier, "This computed path has no extension to rewrite. End it with one, such as .js.");
  }
  const [, name, suffix] = /^([^?#]*)(.*)$/s.exec(tail)!;
  return rename(name!) + suffix;
}

function hasRenamed(folder: string, layout: Layout): boolean {
  return [...layout.outputs.keys()].some((file) => file.startsWith(folder + sep) && layout.isRenamed(file));
}
