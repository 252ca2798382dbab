// The words of a class that name arguments.
import type { ClassSyntax, MemberSyntax, Name, Signature } from "@corinna/compiler";
import { resultsOf } from "@corinna/compiler/tooling";
import type { ClassModel } from "@corinna/compiler/tooling";

export interface ArgumentWord extends Name {
  /** Tells a method's named argument from the constructor's, and from another method's. */
  method?: string;
  /** As in `return { x }`, where the word is a variable too. */
  isShorthand?: boolean;
}

/** Each word of the class that names an argument, of its constructor or of a method. */
export function argumentWordsOf(owner: ClassModel): ArgumentWord[] {
  const { syntax, defaults, methods } = owner;
  const words = [
    ...declaredArguments(owner),
    ...positionsIn(syntax),
    ...returnedKeysIn(syntax),
    ...defaults.map((each) => each.syntax.name),
    ...methods.flatMap(({ key, syntax: member }) =>
      entriesOf(member).map(({ name }) => ({ ...name, method: `${member.isCommon} ${key.kind} ${key.text}` })),
    ),
  ];
  // The range of a name in quotes has those too.
  return words.map((word) =>
    word.end - word.start === word.text.length + 2 ? { ...word, start: word.start + 1, end: word.end - 1 } : word,
  );
}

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
export function returnedKeysIn({ members }: ClassSyntax): ArgumentWord[] {
  return members
    .flatMap((member) => (member.kind === "hook" && member.name.text === "NEWARGS" ? resultsOf(member.body) : []))
    .flatMap((result) => (result?.type === "ObjectExpression" ? result.properties : []))
    .flatMap((property) => {
      if (property.type !== "ObjectProperty" || property.computed || property.key.type !== "Identifier") return [];
      const { start, end, name } = property.key;
      return [{ start: start!, end: end!, text: name, isShorthand: property.shorthand }];
    });
}
