// Prints the plan's public signature as a type. TypeScript and JSDoc differ only in the pieces that `Notation` gives.
import type { DefaultOperator, Name } from "../../parse/syntax.ts";
import type {
  NamedArgument,
  NamedArguments,
  Position,
  PositionNames,
  PublicParameters,
  PublicSignature,
} from "../../plan/public-signature/plan.ts";
import { join, js, list, propertyKey, quote } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { generic, union } from "./syntax.ts";

export interface Notation {
  /** The name of one of the runtime's types. */
  runtimeType(name: string): Code;
  /** The types of the class itself and of its parent, and a tuple of those of the roles. */
  self(): Code;
  parent(): Code;
  roles(): Code;
  /** What an argument that has a taker may be. */
  typeOf(argument: NamedArgument): Code;
  documentation(argument: NamedArgument): Code;
  /** A name of the user's, as a key or a parameter. */
  name(name: Name, text: string): Code;
  objectType(members: Code[]): Code;
  /** The arguments of a hierarchy become one object type, so that an error names the argument and not a part of the whole. */
  flattens: boolean;
  /** A name for a parameter. */
  variable(base: string): string;
}

/** One member of an object type. */
export interface Property {
  key: Code;
  type: Code;
  isRequired: boolean;
  doc?: Code;
}

/** What else a caller may pass, because the default replaces it. */
export const REPLACED: Record<DefaultOperator, string> = {
  "=": "",
  "??=": " | null",
  "||=": ' | null | false | 0 | ""',
};

export function printProperty({ key, type, isRequired, doc }: Property): Code[] {
  const saysUndefined = typeof type === "string" && type.startsWith("undefined");
  return [doc, js`${key}${!isRequired && "?"}: ${type}${!isRequired && !saysUndefined && " | undefined"};`];
}

/** The named arguments of the whole hierarchy. */
export function printNamed(notation: Notation, named: NamedArguments): Code {
  const { inherited } = named;
  const ofAncestors = inherited && printInherited(notation, named);
  const hasDefaults = inherited && inherited.optional.length + inherited.fixed.length > 0;
  const parts = [
    printOwnNamed(notation, named),
    hasDefaults
      ? generic(notation.runtimeType("Defaulted"), ofAncestors, union(inherited.optional), union(inherited.fixed))
      : ofAncestors,
  ];
  return parts.some(Boolean) ? join(parts, " & ") : notation.runtimeType("NoArguments");
}

/** Undefined if the class has no named arguments of its own. */
export function printOwnNamed(notation: Notation, { own, choices, takesRest, ignoresOthers }: NamedArguments): Code {
  const parts = [
    own.length > 0 && printObject(notation, own),
    ...choices.map(
      (ways) =>
        js`(${join(
          ways.map((way) => printObject(notation, way)),
          " | ",
        )})`,
    ),
    (takesRest || ignoresOthers) && notation.runtimeType("OtherArguments"),
  ];
  return parts.some(Boolean) && join(parts, " & ");
}

/** Before the class's `default`s. */
export function printInherited(notation: Notation, { inherited }: NamedArguments): Code {
  const parent = inherited?.fromParent ? notation.parent() : "unknown";
  return generic(notation.runtimeType("Inherited"), parent, inherited?.fromRoles && notation.roles());
}

function printObject(notation: Notation, all: NamedArgument[]): Code {
  const byName = new Map<string, NamedArgument[]>();
  for (const argument of all) byName.set(argument.name.text, [...(byName.get(argument.name.text) ?? []), argument]);
  const members = [...byName].flatMap(([text, takers]) =>
    printProperty({
      key: notation.name(takers[0]!.name, propertyKey(text)),
      type: printTakers(notation, takers),
      isRequired: takers.some(({ isRequired }) => isRequired),
      doc: takers.map(notation.documentation).find(Boolean),
    }),
  );
  return notation.objectType(members);
}

/** An argument that is claimed twice has to satisfy both. */
function printTakers(notation: Notation, takers: NamedArgument[]): Code {
  const types = takers.map((each) => (each.taker ? notation.typeOf(each) : `undefined${REPLACED[each.operator]}`));
  return types.length > 1
    ? join(
        types.map((type) => js`(${type})`),
        " & ",
      )
    : types[0];
}

/** A list of parameters, which is also the inside of a tuple. `named` prints the named arguments, if they are needed. */
export function printParameters(
  notation: Notation,
  parameters: Exclude<PublicParameters, { kind: "body" | "written" }>,
  named: () => Code,
): Code {
  const spread = (name: string, ...args: Code[]): Code => js`...args: ${generic(notation.runtimeType(name), ...args)}`;
  const flat = (): Code => (notation.flattens ? generic(notation.runtimeType("Flat"), named()) : named());
  switch (parameters.kind) {
    case "named":
      return parameters.isOptional === undefined
        ? spread("NamedList", flat())
        : js`args${parameters.isOptional && "?"}: ${named()}`;
    case "inherited":
      return spread("ArgumentList", notation.parent(), flat(), !parameters.mayRelay && "false");
    case "relay":
      return spread("ParentArguments", notation.parent());
    case "positions":
      return spread("ByPosition", named(), ...printPositionNames(notation, parameters));
    case "ownPositions": {
      const { positions, rest, others } = parameters;
      const label = ({ name }: Position): Code => notation.name(name, notation.variable(name.text));
      const othersType =
        others && (others.length > 0 ? printObject(notation, others) : notation.runtimeType("NoArguments"));
      return list([
        ...positions.map((each) => {
          const type = printTakers(notation, each.takers);
          return js`${label(each)}${each.presence === "optional" && "?"}: ${type}${each.presence === "may be undefined" && " | undefined"}`;
        }),
        rest && js`...${label(rest)}: ${generic(notation.runtimeType("AsList"), printTakers(notation, rest.takers))}`,
        others && js`${notation.variable("args")}${!others.some(({ isRequired }) => isRequired) && "?"}: ${othersType}`,
      ]);
    }
  }
}

/** `NEWARGS (x, ...items);` gives `[x: "x"]` and `["items"]`, and `{ ... }` gives `"others"` in place of the latter. */
export function printPositionNames(notation: Notation, { names, rest, takesOthers }: PositionNames): Code[] {
  const items = names.map((name) => js`${notation.name(name, notation.variable(name.text))}: ${quote(name.text)}`);
  return [js`[${list(items)}]`, rest ? `[${quote(rest.text)}]` : takesOthers && '"others"'];
}

/** `parameters` for `new`, which takes none that a caller could pass if the class turns out to wait. */
export function printForNew(notation: Notation, { waits }: PublicSignature, parameters: Code): Code {
  if (waits !== "if an ancestor does") return parameters;
  return js`...args: ${generic(notation.runtimeType("UnlessWaiting"), notation.self(), js`[${parameters}]`)}`;
}
