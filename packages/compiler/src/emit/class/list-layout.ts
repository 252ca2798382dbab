// Lays out a class with parameters as a person would: the list's fields, the body's, the constructor, and the rest.
import type { MemberSyntax, OrdinaryMember } from "../../parse/syntax.ts";
import type { Range } from "../../text/range.ts";
import { BLANK_LINE, NEWLINE, at, lines, moved, slice } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { isDeclared } from "../fields/storage.ts";
import { keptInMember, strayComments } from "./comments.ts";
import type { ClassContext } from "./context.ts";
import { commentsAround, commentsInGap, commentsOfItem, isDirective, withComments } from "./list-comments.ts";

/** A member as it is printed. */
interface Entry {
  code: Code;
  isAfterBlankLine: boolean;
  isField?: boolean;
  isProperty?: boolean;
}

export function layOutListBody(
  owner: ClassContext,
  top: Code[],
  members: Map<MemberSyntax, Code[]>,
  constructor: Code,
): void {
  const { file, model, indent } = owner;
  const { body, name, keyword, ordinaryMembers } = model.syntax;
  const { tokens } = file.model.syntax;
  const [open, close] = [tokens.indexAt(body.start), tokens.indexAt(body.end - 1)];
  const items = model.fields.filter(({ syntax }) => syntax.item);
  const first = items.map((field) =>
    isDeclared(owner, field)
      ? lines([...commentsOfItem(file, field.syntax), ...members.get(field.syntax)!])
      : joined(members.get(field.syntax)!),
  );
  const written = [
    [tokens.range(open), { code: undefined, isAfterBlankLine: false }] as const,
    ...ordinaryMembers.map((member) => [member, ordinaryEntry(owner, member)] as const),
    ...model.syntax.members.map((member) => [member, entryOf(owner, member, members.get(member)!)] as const),
  ];
  const entries = written
    .sort(([a], [b]) => a.start - b.start)
    .flatMap(([{ end }, entry]) => withSemicolonComments(owner, entry, end))
    .filter(({ code }) => code);

  // A directive above the class covers the line of its head, so what comes from that line must stay together.
  const isCovered = file.layout.unbroken?.some(({ start, end }) => start <= keyword.start && keyword.start < end);
  const head = isCovered ? [...first, constructor, ...top] : [...top, ...first];
  if (constructor && !isCovered) {
    const properties = entries.findIndex(({ isProperty }) => !isProperty);
    const place = Math.max(
      entries.findLastIndex(({ isField }) => isField) + 1,
      properties < 0 ? entries.length : properties,
    );
    const isSpaced = entries.some(({ isAfterBlankLine }) => isAfterBlankLine);
    if (entries[place]) entries[place].isAfterBlankLine ||= isSpaced;
    entries.splice(place, 0, { code: constructor, isAfterBlankLine: isSpaced });
  }
  entries.unshift({ code: joined(head), isAfterBlankLine: false });
  entries.push({ code: joined(commentsInGap(file, close).leading.map(moved)), isAfterBlankLine: false });

  const printed = entries
    .filter(({ code }) => code)
    .map(({ code, isAfterBlankLine }, index) => [index > 0 && isAfterBlankLine ? BLANK_LINE : NEWLINE, code]);
  const { trailing } = commentsInGap(file, open + 1);
  const opening = withComments([], slice(tokens.range(open)), trailing);
  file.edits.replace({ start: body.start, end: body.end - 1 }, [opening, at(name!, printed)], indent);
  if (printed.length + trailing.length === 0) return;
  file.edits.wrap(tokens.range(close), NEWLINE, "", file.lines.indentAt(keyword.start));
}

/** A stray `;` after a member is left out, but its comments are not: `m() {}; // why` becomes `m() {} // why`. */
function withSemicolonComments(owner: ClassContext, member: Entry, end: number): Entry[] {
  const { tokens } = owner.file.model.syntax;
  const entries = [member];
  for (let index = tokens.indexAt(end); tokens.is(index, ";"); index++) {
    const { before, after } = commentsAround(owner.file, tokens.range(index));
    const comments = [...before, ...after];
    if (comments.length === 0) continue;
    if (member.code && tokens.firstOnLine(index) < tokens.indexAt(end)) {
      entries[0] = { ...member, code: withComments([], entries[0]!.code, comments) };
    } else {
      entries.push({ code: lines(comments.map(moved)), isAfterBlankLine: followsBlankLine(owner, comments[0]!) });
    }
  }
  return entries;
}

function joined(parts: Code[]): Code {
  return parts.some(Boolean) && lines(parts);
}

function followsBlankLine({ file }: ClassContext, { start }: Range): boolean {
  let before = start;
  while (/\s/.test(file.source[before - 1]!)) before--;
  return file.lines.lineAt(start) - file.lines.lineAt(before) > 1;
}

/** Comments keep the space after them, so one on the member's own line stays there. */
function spaced(owner: ClassContext, comments: Range[], member: Range): Code {
  const { lines: source } = owner.file;
  return comments.map((comment, index) => {
    const next = comments[index + 1] ?? member;
    const isOnLine = source.lineAt(comment.end) === source.lineAt(next.start);
    return [slice(comment), isOnLine ? " " : followsBlankLine(owner, next) ? BLANK_LINE : NEWLINE];
  });
}

function ordinaryEntry(owner: ClassContext, member: OrdinaryMember): Entry {
  const { file } = owner;
  const { before, after } = commentsAround(file, member);
  // What we generate must not read as the rest of a property that has no semicolon.
  const semicolon = !("body" in member) && !/[;,]/.test(file.source[member.end - 1]!) && ";";
  return {
    code: withComments([], [spaced(owner, before, member), slice(member), semicolon], after),
    isAfterBlankLine: followsBlankLine(owner, before[0] ?? member),
    isProperty: member.type.endsWith("Property"),
  };
}

function entryOf(owner: ClassContext, member: MemberSyntax, parts: Code[]): Entry {
  const { file, model } = owner;
  const field = model.fields.find(({ syntax }) => syntax === member);
  const decorators = { start: member.decorators[0]?.start ?? member.start, end: member.start };
  const { before, after } = commentsAround(file, { start: decorators.start, end: member.end });
  const entry = { isAfterBlankLine: followsBlankLine(owner, before[0] ?? decorators), isField: !!field };
  const isInConstructor = !!field && owner.planOf(field).start === "constructor";
  const hasMoved = field
    ? isInConstructor && !isDeclared(owner, field)
    : member.kind === "hook" && member.name.text === "ADJUST";
  if (hasMoved) return { ...entry, code: joined(parts) };

  const hasLostDirectives = isInConstructor && !!field.syntax.initializer && member.decorators.length === 0;
  const kept = before.filter((comment) => !(hasLostDirectives && isDirective(file, comment)));
  const code = [spaced(owner, kept, decorators), slice(decorators), at(member, lines(parts))];
  const isShown = parts.some(Boolean) || kept.length > 0;
  return { ...entry, code: withComments(strayComments(file, member, keptInMember(member)), isShown && code, after) };
}
