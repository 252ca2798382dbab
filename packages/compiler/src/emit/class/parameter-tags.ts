// The `@param` tags in the comment on a class with parameters. They describe its constructor, and so move there.
import { parameterTags } from "../../text/jsdoc.ts";
import type { Range } from "../../text/range.ts";
import { NEWLINE, asWritten, js } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import type { ClassContext } from "./context.ts";
import { commentsAround } from "./list-comments.ts";

/** A tag up to the next one, and before it the start of its line. */
const PARAMETER_TAG = /(?:\r?\n[ \t]*\*)?[ \t]?(@(?:param|arg|argument)\s(?:(?!\s+(?:\*\s+)?@\w|\s*\*\/)[^])*)/dg;

/** What may stand before a class expression whose line's comment is its own, as in `exports.A = class A(x) {}`. */
const NAMING = /^(?:export\s+)?(?:(?:const|let|var|static)\s+)?(?:[\w$.]+\s*[=:]\s*)+$|^(?:return|export default)\s+$/;

/** The comment, and where what it describes starts. */
function commentOn({ file, model }: ClassContext): (Range & { subject: number }) | undefined {
  const { tokens } = file.model.syntax;
  const { node } = model.syntax;
  const start = Math.min((model.statement ?? node).start, node.decorators?.[0]?.start ?? Infinity);
  const lineStart = tokens.start(tokens.firstOnLine(tokens.indexAt(start)));
  const subject = NAMING.test(file.source.slice(lineStart, start)) ? lineStart : start;
  const { before } = commentsAround(file, { start: subject, end: subject });
  const comment = before.findLast((each) => file.source.startsWith("/**", each.start));
  const isOfType = comment && /@(?:callback|typedef)\b/.test(file.source.slice(comment.start, comment.end));
  return comment && !isOfType ? { ...comment, subject } : undefined;
}

export function hasTypedTag(owner: ClassContext, name: string): boolean {
  return parameterTags(owner.file.source, commentOn(owner)).some((tag) => tag.name === name);
}

/** Takes the tags out of the class's comment, and gives a comment that has them. */
export function moveParameterTags(owner: ClassContext): Code {
  const { source, edits } = owner.file;
  const comment = commentOn(owner);
  const text = comment ? source.slice(comment.start, comment.end) : "";
  const tags = [...text.matchAll(PARAMETER_TAG)];
  if (!comment || tags.length === 0) return undefined;

  if (/^[\s/*]*$/.test(text.replace(PARAMETER_TAG, ""))) {
    const end = comment.subject - source.slice(comment.end, comment.subject).trimStart().length;
    edits.replace({ start: comment.start, end }, "");
    return asWritten(comment);
  }
  const rangeOf = ([start, end]: [number, number]): Range => ({
    start: comment.start + start,
    end: comment.start + end,
  });
  for (const { indices } of tags) edits.replace(rangeOf(indices![0]!), "");
  return ["/**", tags.map(({ indices }) => js`${NEWLINE} * ${asWritten(rangeOf(indices![1]!))}`), NEWLINE, " */"];
}
