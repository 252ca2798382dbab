// Heads are rewritten whole, so the comments in them would be lost. They move above what the head becomes.
import type { Attribute, MemberSyntax, Signature } from "../../parse/syntax.ts";
import { contains, within } from "../../text/range.ts";
import type { Range } from "../../text/range.ts";
import { slice } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import type { FileContext } from "../context.ts";

type Kept = (Range | undefined)[];

/** The comments in `range` that are outside the parts that are kept as written. A JSDoc cast goes with its value. */
export function strayComments(file: FileContext, range: Range, kept: Kept): Code[] {
  const { tokens } = file.model.syntax;
  return within(tokens.comments, range).flatMap((comment) => {
    if (kept.some((part) => part && contains(part, comment))) return [];
    const next = tokens.indexAt(comment.end);
    const isCast =
      tokens.is(next, "(") && /^\/\*\*\s*@(?:type|satisfies)\b/.test(file.source.slice(comment.start, comment.end));
    const value = isCast && kept.find((part) => part?.start === tokens.start(next));
    if (value) file.edits.wrap(value, [slice(comment), " "], "");
    return value ? [] : [slice(comment)];
  });
}

export function keptInAttributes(attributes: Attribute[]): Kept {
  return attributes.flatMap(({ expressions, delegations }) => [
    ...expressions,
    ...delegations.flatMap(({ curried, local, remote }) => [local.computed, remote.computed, ...(curried ?? [])]),
  ]);
}

function keptInSignature(signature: Signature | undefined): Kept {
  return [...(signature?.entries.flatMap(({ type, value }) => [type, value]) ?? []), signature?.rest?.type];
}

export function keptInMember(member: MemberSyntax): Kept {
  switch (member.kind) {
    case "field":
      return [
        member.type,
        member.initializer?.value,
        ...keptInSignature(member.signature),
        ...keptInAttributes(member.attributes),
      ];
    case "method":
      return member.body
        ? [
            member.typeParameters,
            { start: member.parameters!.start, end: member.signature?.start ?? member.parameters!.end },
            ...keptInSignature(member.signature),
            member.returnType,
            member.body,
            ...keptInAttributes(member.attributes),
          ]
        : [];
    case "hook":
      return [member.head, member.body, ...keptInSignature(member.signature)];
    case "default":
      return [member.value];
    case "forwarding":
      return member.signature.entries.map(({ value }) => value);
    default:
      return [];
  }
}
