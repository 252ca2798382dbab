// Next parses each route file twice: after the loaders, to build it, and before them, to read its settings.
// The early parse cannot read our syntax. Turbopack would fail the build for that, and webpack would lose the settings.
import { codeFrameColumns } from "@babel/code-frame";
import { parse } from "@babel/parser";
import type { ParserPlugin } from "@babel/parser";
import { getBindingIdentifiers } from "@babel/types";
import type { Node, Program } from "@babel/types";
import { Lines, parseFile } from "@corinna/compiler";
import { HostError, JSX_FILE, OWN_FILE, TYPESCRIPT_FILE } from "@corinna/host";
import { relative } from "node:path";

const IN_APP = [
  "page|layout|template|default|route|loading|error|not-found|forbidden|unauthorized|global-error|global-not-found",
  String.raw`sitemap|robots|manifest|(?:icon|apple-icon|opengraph-image|twitter-image)\d?`,
].join("|");
const ROUTE = String.raw`(?:app/(?:.*/)?(?:${IN_APP})|pages/.+|proxy|middleware|instrumentation)(?:\.\w+)*\.(?:[jt]s|cor)x?$`;

/** For a path that starts above the project, so it matches some other files too. */
export const MAYBE_ROUTE_FILE: RegExp = new RegExp(`(?:^|/)${ROUTE}`);
const ROUTE_FILE = new RegExp(`^(?:src/)?${ROUTE}`);

/** The exports that Next takes only from the early parse. It reads the rest, such as `dynamic`, from the built module. */
const READ_EARLY = /^(?:runtime|preferredRegion|maxDuration|config|generateSitemaps|generateImageMetadata)$/;

/**
 * Refuses a setting that would be lost. It also reports plain syntax errors, because Turbopack is told to ignore its
 * own in these files.
 */
export function checkRouteFile(source: string, filename: string, projectFolder: string): void {
  if (!MAYBE_ROUTE_FILE.test(filename.replaceAll("\\", "/"))) return;
  const withSyntax = parseFile(source, { filename })?.program;
  const program = withSyntax ?? parseStandard(source, filename);
  const path = relative(projectFolder, filename).replaceAll("\\", "/");
  if (!ROUTE_FILE.test(path) || !(withSyntax || OWN_FILE.test(filename))) return;

  for (const statement of program.body) {
    const text = source.slice(statement.start!, statement.end!);
    const name = exportedNames(statement).find((each) => READ_EARLY.test(each) && !isHarmless(each, text, path));
    if (!name) continue;
    const problem = `Next.js reads "${name}" from this file before Corinna compiles it, and would miss it.`;
    const fix = "Keep this file in standard .ts or .js, and import the Corinna classes from another.";
    throw errorAt(source, filename, statement.start!, `${problem} ${fix}`);
  }
}

function isHarmless(name: string, statement: string, path: string): boolean {
  if (name === "runtime") return /["']nodejs["']/.test(statement);
  // An API route's `config.api` is read from the built module.
  return name === "config" && /^(?:src\/)?pages\//.test(path) && !/runtime|maxDuration|regions/.test(statement);
}

function exportedNames(statement: Node): string[] {
  if (statement.type !== "ExportNamedDeclaration" || !statement.declaration) return [];
  return Object.keys(getBindingIdentifiers(statement.declaration, false, true));
}

function parseStandard(source: string, filename: string): Program {
  const isTypeScript = TYPESCRIPT_FILE.test(filename);
  const plugins: ParserPlugin[] = ["decorators-legacy", "decoratorAutoAccessors", "deprecatedImportAssert"];
  if (isTypeScript) plugins.push("typescript");
  if (!isTypeScript || JSX_FILE.test(filename)) plugins.push("jsx");
  try {
    return parse(source, { sourceType: "unambiguous", allowUndeclaredExports: true, plugins }).program;
  } catch (error) {
    const { message, pos } = error as Error & { pos?: number };
    throw pos === undefined ? error : errorAt(source, filename, pos, message.replace(/ \(\d+:\d+\)$/, ""));
  }
}

function errorAt(source: string, filename: string, offset: number, message: string): HostError {
  const { line, column } = new Lines(source).positionAt(offset);
  const start = { line: line + 1, column: column + 1 };
  return new HostError(`${filename}:${start.line}:${start.column}: ${message}\n${codeFrameColumns(source, { start })}`);
}
