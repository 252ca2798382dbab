import { isBuiltin } from "node:module";
import { dirname, extname, isAbsolute, relative, resolve, sep } from "node:path";
import { unescape } from "node:querystring";
import { fileURLToPath } from "node:url";
import { isRelative, nearestPackage, OWN_FILE } from "@corinna/host";
import type { Specifier } from "@corinna/host";
import { displayPath, isWithin, realPath } from "../paths.ts";
import { isPath } from "../resolver.ts";
import type { Request } from "../resolver.ts";
import { describeLostCondition, lostCondition } from "./conditions.ts";
import { leftOutName, whyOutside } from "./folders.ts";
import { redirectGlob } from "./globs.ts";
import type { Layout } from "./layout.ts";
import type { Resolution } from "./resolutions.ts";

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

/** New text for each specifier that would not find its file from the output. */
export function redirectAll(specifiers: Specifier[], importer: Importer): [Specifier, string][] {
  return specifiers.flatMap((specifier): [Specifier, string][] => {
    const redirect = specifier.kind === "glob" ? redirectGlob : specifier.tail === undefined ? whole : computed;
    // tsc finds a.ts for an import of "./a.js", but a URL must name the file that is there.
    const text = redirect(
      specifier,
      specifier.kind === "url" ? { ...importer, rename: importer.layout.rename } : importer,
    );
    return text === undefined || text === (specifier.tail ?? specifier.text) ? [] : [[specifier, text]];
  });
}

export function specifierFor(path: string, importer: string): string {
  const way = relative(dirname(importer), path).replaceAll(sep, "/");
  return isRelative(way) ? way : `./${way}`;
}

function whole(specifier: Specifier, importer: Importer): string | undefined {
  const { kind, text } = specifier;
  const { path, layout, rename, isConverted } = importer;
  const by = kind === "require" && !isConverted ? "require" : "import";
  // All but `require` take a URL.
  const [, written = "", suffix = ""] = (by === "require" ? /^(.*)()$/s : /^(#?[^?#]*)(.*)$/s).exec(text)!;
  const decoded = by === "require" ? written : decode(written);
  if (decoded === "" || /^[a-z][\w+.-]+:/i.test(decoded) || (kind !== "url" && isBuiltin(decoded))) return undefined;
  const name = kind === "url" && !isPath(decoded) ? `./${decoded}` : decoded;

  const resolution = layout.resolutions.of(name, dirname(layout.realPathOf(path)), by);
  // Nothing is watched for an installed package.
  if (isPath(name) || name.startsWith("#")) for (const each of resolution.tried) importer.tried?.add(each);
  const file = kind === "url" && !resolution.isNodes ? undefined : resolution.file;
  if (file === undefined) return isRelative(name) ? rename(written) + suffix : undefined;

  const source = layout.sourceAt(file);
  const elsewhere = source === undefined && isPath(name) && layout.folders.builtElsewhere?.(file);
  if (source === undefined && !elsewhere) importer.onOutsider?.(specifier, file);
  const spelling = isPath(name)
    ? !isConverted && isRelative(name) && source === resolve(dirname(path), name) && rename(written)
    : packageSpelling(name, by, resolution, importer);
  if (spelling) return spelling === name ? undefined : spelling + suffix;
  if (source === undefined && !elsewhere && isAbsolute(name)) return undefined;
  const condition = !isPath(name) && lostCondition({ name, folder: dirname(layout.realPathOf(path)), by }, file);
  if (condition) importer.onDoubt?.(specifier, describeLostCondition(name, condition, file));
  const way = specifierFor(source ? rename(layout.outputs.get(source)!) : elsewhere || file, layout.outputs.get(path)!);
  return kind === "require" || kind === "mock" ? way : way.replace(/[%#?]/g, encodeURIComponent) + suffix;
}

/** How to write a package's name, or a `#name`, in OUT. Undefined if only a path will lead to the same file. */
function packageSpelling(
  name: string,
  by: Request["by"],
  { file = "", isNodes }: Resolution,
  { path, layout, rename }: Importer,
): string | undefined {
  const real = layout.realPathOf(path);
  if (layout.sourceAt(file) === undefined && !name.startsWith("#")) {
    // Node wants the extension of a file in a package that has no `exports`.
    const spellings = isNodes || OWN_FILE.test(file) ? [] : [name + extname(file), `${name}/index${extname(file)}`];
    const isExact = ({ file: found, isNodes }: Resolution): boolean => isNodes && found === file;
    return spellings.find((each) => isExact(layout.resolutions.of(each, dirname(real), by))) ?? name;
  }
  const manifest = nearestPackage(real)?.path ?? "";
  // A package.json among the sources is rewritten too, so its conditions still apply.
  const isCopied = layout.sourceAt(manifest) !== undefined;
  const stillHolds =
    layout.sourceAt(file) === undefined
      ? manifest === nearestPackage(layout.outputs.get(path)!)?.path || (isCopied && file.includes("node_modules"))
      : isCopied && rename(name) === name;
  return isNodes && stillHolds ? name : undefined;
}

function decode(url: string): string {
  return url.startsWith("file:///") && URL.canParse(url) ? fileURLToPath(url) : unescape(url);
}

/** Only the extension of a computed specifier can be changed. */
function computed(specifier: Specifier, importer: Importer): string | undefined {
  const { kind, text, tail = "" } = specifier;
  const { path, layout, rename, onDoubt } = importer;
  if (!isRelative(text)) return undefined;
  const head = text.slice(0, text.lastIndexOf("/") + 1);
  const from = (file: string): string => resolve(dirname(file), head);
  const folder = realPath(from(layout.realPathOf(path)));
  const isBuilt = isWithin(layout.folders.source, from(path)) && !leftOutName(layout.folders, from(path));
  if (!isBuilt || realPath(from(path)) !== folder) {
    if (realPath(from(layout.outputs.get(path)!)) === folder) return undefined;
    const where = `${displayPath(folder)}, which is ${whyOutside(layout.folders, folder)}`;
    return void onDoubt?.(specifier, `This computed path leads to ${where}, and will not from OUT.`);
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
