// Every name of a file in one module is rewritten for OUT, or else reported.
import { basename, dirname, resolve } from "node:path";
import { HostError, syntaxError } from "@corinna/host";
import type { JavaScript, Specifier } from "@corinna/host";
import { isFile } from "@corinna/host/disk";
import type { Mention, References } from "@corinna/host/references";
import { whyOutside } from "./folders.ts";
import type { Folders } from "./folders.ts";
import { redirectAll } from "./imports.ts";
import type { Importer } from "./imports.ts";
import type { Layout } from "./layout.ts";

export type Edit = [Pick<Specifier, "start" | "end">, string];

export interface Doubt {
  message: string;
  /** The output is sure not to work. */
  isError?: boolean;
}

interface Rules extends Pick<Importer, "path" | "layout" | "rename" | "isConverted"> {
  /** What to say of a file outside the build that a specifier names. */
  judgeOutsider(specifier: Specifier, file: string, tried: Set<string>, folders: Folders): Doubt | undefined;
  /** New text for a specifier, given what would be put there otherwise. */
  adjust?(specifier: Specifier, text: string): string;
}

const CODE = "stale_path";
const IGNORED = new RegExp(String.raw`corinna-ignore\b.*\b${CODE}\b`);
const OWN_NAME = /\.corx?(?:$|[?#])/;

export const STALE_NAME = "This seems to name a source that has another name in OUT, and was not rewritten.";

export function rewriteReferences(
  module: JavaScript,
  { specifiers, mentions }: References,
  filename: string,
  { judgeOutsider, adjust, ...importer }: Rules,
): { edits: Edit[]; warnings: string[]; inputs: string[] } {
  const { path, layout } = importer;
  const tried = new Set<string>();
  const doubts = new Map<Specifier | Mention, Doubt | undefined>();
  const redirects = new Map(
    redirectAll(specifiers, {
      ...importer,
      tried,
      onDoubt: (specifier, message) => doubts.set(specifier, { message }),
      onOutsider: (specifier, file) =>
        doubts.set(
          specifier,
          specifier.kind === "comment" ? undefined : judgeOutsider(specifier, file, tried, layout.folders),
        ),
    }),
  );

  const edits: Edit[] = [];
  for (const specifier of specifiers) {
    const written = specifier.tail ?? specifier.text;
    const redirected = redirects.get(specifier) ?? written;
    const text = adjust?.(specifier, redirected) ?? redirected;
    if (text !== written) edits.push([specifier, text]);
    if (OWN_NAME.test(text) && !doubts.has(specifier)) doubts.set(specifier, { message: STALE_NAME });
  }
  for (const mention of mentions) {
    const file = mention.path && resolve(dirname(path), mention.path);
    if (file && layout.isRenamed(file)) edits.push([mention, layout.rename(mention.text)]);
    else if (seemsStale(mention.text, layout)) doubts.set(mention, { message: STALE_NAME });
    else if (OWN_NAME.test(mention.text)) {
      const outsider = [file || resolve(dirname(path), mention.text), resolve(mention.text)].find(isFile);
      const why = outsider && whyOutside(layout.folders, outsider);
      if (why) doubts.set(mention, { message: `This names a file that is ${why}, and still needs Corinna to run.` });
    }
  }

  const { errors, warnings } = describeDoubts(doubts, module, filename);
  if (errors.length > 0) throw new HostError(errors.join("\n\n"));
  return { edits, warnings, inputs: [...tried].filter((input) => !layout.outputs.has(input)) };
}

/** Each at its place in the user's text, unless a comment on the line above silences it. */
function describeDoubts(
  doubts: Map<Specifier | Mention, Doubt | undefined>,
  module: JavaScript,
  filename: string,
): { errors: string[]; warnings: string[] } {
  const problems = [...doubts].flatMap(([{ start }, doubt]) => (doubt ? { ...doubt, offset: start } : []));
  const [errors, warnings]: [string[], string[]] = [[], []];
  if (problems.length === 0) return { errors, warnings };
  const lines = (module.map?.sourcesContent[0] ?? module.code).split(/\r\n?|[\n\u2028\u2029]/);
  for (const { isError, ...problem } of problems.sort((a, b) => a.offset - b.offset)) {
    const { line, column, frame } = syntaxError([problem], module, filename).diagnostics[0]!;
    if (IGNORED.test(lines[line - 2] ?? "")) continue;
    const text = `${filename}:${line}:${column}: ${isError ? "" : "warning: "}${problem.message} [${CODE}]\n${frame}`;
    (isError ? errors : warnings).push(text);
  }
  return { errors, warnings };
}

/** Whether text holds the name of a source that is renamed, or a pattern or an ending for our own extensions. */
export function seemsStale(text: string, { lostNames }: Layout): boolean {
  if (lostNames.size === 0) return false;
  const words = [text, ...text.split(/[\s"'`=,;:()?#]+/)].filter((word) => word.includes("."));
  return words.some((word) => lostNames.has(basename(word)) || /(?:^|[*}/])(?:\.\w+)*\.corx?$/.test(word));
}
