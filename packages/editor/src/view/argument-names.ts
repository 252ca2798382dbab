// The words of a class that name an argument of its constructor.
import type { ClassSyntax, MemberSyntax, Name, Signature } from "@corinna/compiler";
import { resultsOf } from "@corinna/compiler/tooling";
import type { ClassModel } from "@corinna/compiler/tooling";

/** The arguments that the class itself takes: by `:param`, or by a signature outside its methods. */
export function declaredArguments({ fields, syntax }: ClassModel): Name[] {
  const entries = syntax.members.flatMap((member) => (member.kind === "method" ? [] : entriesOf(member)));
  return [...fields.flatMap(({ paramNames }) => paramNames), ...entries.map(({ name }) => name)];
}

export function entriesOf(member: MemberSyntax): Signature["entries"] {
  return ("signature" in member && member.signature?.entries) || [];
}

/** The names in `NEWARGS (x, ...rest);`. */
export function positionsIn({ members }: ClassSyntax): Name[] {
  return members.flatMap((member) =>
    member.kind === "positions" ? [...member.names, ...(member.rest ? [member.rest.name] : [])] : [],
  );
}

/** The keys in `NEWARGS (a, y) { return { x: a, y }; }`. */
export function returnedKeysIn({ members }: ClassSyntax): (Name & { isShorthand: boolean })[] {
  return members
    .flatMap((member) => (member.kind === "hook" && member.name.text === "NEWARGS" ? resultsOf(member.body) : []))
    .flatMap((result) => (result?.type === "ObjectExpression" ? result.properties : []))
    .flatMap((property) => {
      if (property.type !== "ObjectProperty" || property.computed || property.key.type !== "Identifier") return [];
      const { start, end, name } = property.key;
      return [{ start: start!, end: end!, text: name, isShorthand: property.shorthand }];
    });
}
