// Puts the members in the class's body: each on lines of its own, in the place of what it stands for.
import type { MemberSyntax } from "../../parse/syntax.ts";
import { within } from "../../text/range.ts";
import type { Range } from "../../text/range.ts";
import { BLANK_LINE, NEWLINE, at, lines, slice } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { keptInMember, strayComments } from "./comments.ts";
import type { ClassContext } from "./context.ts";

/** `top` goes after the opening brace, and the constructor after the last field. */
export function layOutBody(
  owner: ClassContext,
  top: Code,
  members: Map<MemberSyntax, Code[]>,
  constructor: Code,
): void {
  const { file, model, indent } = owner;
  const first = file.model.syntax.tokens.indexAt(model.syntax.body.start) + 1;
  const firstStart = file.model.syntax.tokens.start(first);
  const shown: Range[] = [...model.syntax.ordinaryMembers];
  for (const [member, parts] of members) {
    const all = [...strayComments(file, member, keptInMember(member)), ...parts];
    const start = member.decorators[0]?.start ?? member.start;
    if (all.some(Boolean)) shown.push({ start, end: member.end });
    const takesItsLine =
      !all.some(Boolean) && start > firstStart && /^[ \t]*[\r\n]/.test(file.source.slice(member.end, member.end + 80));
    if (takesItsLine) file.edits.replace({ start: spaceBefore(owner, start, /\s/), end: start }, "");
    file.edits.replace(member, lines(all), indent);
  }
  terminateProperties(
    owner,
    new Set([...members.keys()].map(({ start, decorators }) => decorators[0]?.start ?? start)),
  );

  const lastField = model.fields.at(-1)?.syntax;
  if (constructor && lastField) addAfter(owner, lastField, constructor);
  for (const member of shown) if (member.start > firstStart) startLine(owner, member);
  openBody(owner, [top, !lastField && constructor && [BLANK_LINE, constructor]]);
}

function spaceBefore({ file }: ClassContext, offset: number, space = /[ \t]/): number {
  while (space.test(file.source[offset - 1]!)) offset--;
  return offset;
}

/** What we generate must not read as the rest of a property that has no semicolon. */
function terminateProperties({ file, model }: ClassContext, generated: Set<number>): void {
  const { tokens } = file.model.syntax;
  for (const member of model.syntax.ordinaryMembers) {
    const isOpen = !("body" in member) && file.source[member.end - 1] !== ";";
    if (isOpen && generated.has(tokens.start(tokens.indexAt(member.end)))) file.edits.terminate(member);
  }
}

/** Between blank lines, after the member and any comment that ends its line. */
function addAfter({ file, model, indent }: ClassContext, member: Range, code: Code): void {
  const { tokens } = file.model.syntax;
  const next = tokens.start(tokens.indexAt(member.end));
  const line = file.lines.lineAt(member.end);
  const comments = within(tokens.comments, { start: member.end, end: next });
  const trailing =
    file.lines.lineAt(next) > line && comments.findLast(({ start }) => file.lines.lineAt(start) === line);
  const last = trailing || member;
  const following = comments.find(({ start }) => start >= last.end)?.start ?? next;
  const needsGap =
    following < model.syntax.body.end - 1 && file.lines.lineAt(following) - file.lines.lineAt(last.end) < 2;
  file.edits.wrap(last, "", [BLANK_LINE, code, needsGap && file.layout.lineBreak], indent);
}

function startLine(owner: ClassContext, member: Range): void {
  const { file, indent } = owner;
  const { tokens } = file.model.syntax;
  if (!tokens.continuesLine(tokens.indexAt(member.start))) return;
  const start = spaceBefore(owner, member.start);
  // An edit of the space alone cannot overlap one that removes a comment up to the member.
  if (start < member.start) file.edits.replace({ start, end: member.start }, NEWLINE, indent);
  else file.edits.wrap(member, NEWLINE, "", indent);
}

/** Adds members after the opening brace and any comment on its line. A class on one line is opened out. */
function openBody(owner: ClassContext, members: Code): void {
  const { file, model, indent } = owner;
  const { body, name, keyword } = model.syntax;
  const { source, edits } = file;
  const { tokens } = file.model.syntax;
  const first = tokens.indexAt(body.start) + 1;
  const close = tokens.indexAt(body.end - 1);
  const isOneLine = tokens.continuesLine(first);

  const trailing = isOneLine ? /[ \t]*/y : /[ \t]*\/\/.*|/y;
  trailing.lastIndex = body.start + 1;
  trailing.test(source);
  const opening = { start: body.start, end: trailing.lastIndex };
  const gap = first < close && (isOneLine ? BLANK_LINE : file.layout.lineBreak);
  const brace = slice(isOneLine ? tokens.range(first - 1) : opening);
  edits.replace(opening, [brace, at(name ?? keyword, [NEWLINE, members, gap])], indent);

  if (!tokens.continuesLine(close)) return;
  const start = Math.max(opening.end, spaceBefore(owner, body.end - 1));
  edits.replace({ start, end: body.end }, [NEWLINE, slice(tokens.range(close))], file.lines.indentAt(keyword.start));
}
