// In a class with parameters, code moves between the head, the body and the constructor, and its comments go along.
import type { Field } from "../../analyze/model.ts";
import type { ClassParameter, FieldSyntax, MemberSyntax } from "../../parse/syntax.ts";
import { within } from "../../text/range.ts";
import type { Range } from "../../text/range.ts";
import { asWritten, lines, moved, slice } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import type { FileContext } from "../context.ts";
import { isDeclared } from "../fields/storage.ts";
import { keptInAttributes, keptInMember, strayComments } from "./comments.ts";
import type { ClassContext } from "./context.ts";

/** A comment that tells a tool about the next line. */
const DIRECTIVE = /^\/[/*]+\s*(?:@ts-|(?:es|ox)lint-|(?:corinna|prettier|biome)-ignore|(?:istanbul|[cv]8) ignore)/;

export function isDirective({ source }: FileContext, { start, end }: Range): boolean {
  return DIRECTIVE.test(source.slice(start, end));
}

/** The comments between the token at `index` and the one before: those that end that one's line, and the rest. */
export function commentsInGap(file: FileContext, index: number): { trailing: Range[]; leading: Range[] } {
  const { tokens } = file.model.syntax;
  const gap = { start: index > 0 ? tokens.end(index - 1) : 0, end: tokens.start(index) };
  const all = within(tokens.comments, gap);
  const line = index === 0 || tokens.continuesLine(index) ? -1 : file.lines.lineAt(gap.start);
  const trailing = all.filter(({ start }) => file.lines.lineAt(start) === line);
  return { trailing, leading: all.slice(trailing.length) };
}

export function commentsAround(file: FileContext, { start, end }: Range): { before: Range[]; after: Range[] } {
  const { tokens } = file.model.syntax;
  return {
    before: commentsInGap(file, tokens.indexAt(start)).leading,
    after: commentsInGap(file, tokens.indexAt(end)).trailing,
  };
}

/** With the space after it. */
export function removeComment({ model, edits }: FileContext, { start, end }: Range): void {
  const { tokens } = model.syntax;
  const nextToken = tokens.start(tokens.indexAt(end));
  const [nextComment] = within(tokens.comments, { start: end, end: nextToken });
  edits.replace({ start, end: nextComment?.start ?? nextToken }, "");
}

export function withComments(before: Code[], code: Code, after: Range[]): Code {
  const all = [...before, code];
  return (all.some(Boolean) || after.length > 0) && [lines(all), after.map((comment) => [" ", slice(comment)])];
}

export function documentationOfItem(file: FileContext, item: ClassParameter): Range[] {
  const starts = [item.decorators[0]?.start ?? [], item.start].flat();
  const comments = starts.flatMap((start) => commentsAround(file, { start, end: start }).before);
  return comments.filter((comment) => !isDirective(file, comment));
}

/** All that stands above what a `field` item becomes. */
export function commentsOfItem(file: FileContext, field: FieldSyntax): Code[] {
  const kept = [field.type, field.item!.default?.value, ...keptInAttributes(field.attributes)];
  return [...strayComments(file, field, kept), ...documentationOfItem(file, field.item!).map(asWritten)];
}

/** The statements that a member becomes, with all of its comments, for a member that leaves nothing in its place. */
export function withCommentsOf(file: FileContext, member: MemberSyntax, code: Code): Code {
  if (member.kind === "field" && member.item) return lines([...commentsOfItem(file, member), code]);
  const { before, after } = commentsAround(file, member);
  return withComments([...strayComments(file, member, keptInMember(member)), ...before.map(moved)], code, after);
}

/** The statement that sets a field. A directive is about the field's value, and so comes along even from a declaration. */
export function withFieldComments(owner: ClassContext, field: Field, code: Code): Code {
  const { file } = owner;
  const { syntax } = field;
  if (!code || owner.model.call.kind !== "parameters" || field.name !== syntax.names[0]) return code;
  if (!isDeclared(owner, field)) return withCommentsOf(file, syntax, code);
  const before = syntax.initializer && syntax.decorators.length === 0 ? commentsAround(file, syntax).before : [];
  return lines([...before.filter((comment) => isDirective(file, comment)).map(moved), code]);
}

/** The directives in the head that stand right above the line of `:super`. */
export function directivesOfSuper({ file, model }: ClassContext): Range[] {
  const { tokens } = file.model.syntax;
  const attribute = model.syntax.attributes.find(({ name }) => name.text === "super");
  const first = attribute && tokens.firstOnLine(tokens.indexAt(attribute.start));
  if (!first || tokens.start(first) < model.syntax.classParameters!.end) return [];
  return commentsInGap(file, first).leading.filter((comment) => isDirective(file, comment));
}
