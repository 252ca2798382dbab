// The comments above a class, which take in those of its constructor.
import type { Range } from "@corinna/compiler";
import { statementOf } from "../project/classes.ts";
import type { Class } from "../project/classes.ts";
import { codeOf, commentsBefore, isDocs } from "../syntax/comments.ts";
import { textOf } from "../syntax/file.ts";
import { printComments } from "./layout.ts";
import type { Printing } from "./layout.ts";

/** The class with the statement that holds it, and its JSDoc comment. */
export function wholeOf(owner: Class): Range {
  const code = codeOf(owner.file, statementOf(owner) ?? owner.node);
  const start = Math.min(code.start, owner.node.start!);
  return { start: ownDocs(owner, start)?.start ?? start, end: code.end };
}

function ownDocs({ file }: Class, start: number): Range | undefined {
  const docs = commentsBefore(file, start).findLast((comment) => isDocs(file, comment));
  if (!docs || /@(?:typedef|callback|import|license|file\w*|module|packageDocumentation)\b/.test(textOf(file, docs)))
    return;
  const isApart = /\n\s*\n/.test(file.text.slice(docs.end, start));
  return !isApart || /@(?:template|extends|augments|implements)\b/.test(textOf(file, docs)) ? docs : undefined;
}

/** Puts the constructor's JSDoc into the class's, and its other `comments` above that. */
export function moveAboveClass(printing: Printing, comments: Range[]): void {
  const { plan, file, text, style } = printing;
  if (comments.length === 0) return;
  const { start } = wholeOf(plan.owner);
  const own = file.text.startsWith("/**", start) && file.tokens.comments.find((each) => each.start === start);
  const docs = own && comments.findLast((comment) => isDocs(file, comment));
  const above = printComments(
    printing,
    comments.filter((comment) => comment !== docs),
    style.outer,
  );
  if (!docs) return text.replace({ start, end: start + 1 }, above + file.text[start]);

  // Text that follows a tag would belong to the tag.
  const [first, second] = [own, docs].map((each) => sectionsOf(textOf(file, each))) as [Sections, Sections];
  const sections = [first.text, second.text, [...first.tags, ...second.tags]].filter((lines) => lines.length > 0);
  const isSpaced = first.isSpaced || second.isSpaced;
  const lines = sections.flatMap((each, index) =>
    index > 0 && (isSpaced || each === second.text) ? ["", ...each] : each,
  );
  text.replace(own, `${above}/**${lines.map((line) => `\n${style.outer} *${line}`).join("")}\n${style.outer} */`);
}

interface Sections {
  text: string[];
  tags: string[];
  /** A blank line parts the two. */
  isSpaced: boolean;
}

/** The lines of a JSDoc comment, without their margins. */
function sectionsOf(comment: string): Sections {
  const lines = comment
    .slice(3, -2)
    .split("\n")
    .map((line, index) => (index === 0 ? line : line.replace(/^\s*\*|^\s*( )/, "$1")).trimEnd());
  const firstTag = lines.findIndex((line) => /^\s*@\w/.test(line));
  const split = firstTag < 0 ? lines.length : firstTag;
  const trimmed = (part: string[]): string[] => part.slice(part.findIndex(Boolean), part.findLastIndex(Boolean) + 1);
  return {
    text: trimmed(lines.slice(0, split)),
    tags: trimmed(lines.slice(split)),
    isSpaced: firstTag > 1 && !lines[firstTag - 1],
  };
}
