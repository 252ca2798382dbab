// The types of a class's checked fields, as values for the runtime. `Line[]` becomes
// `arrayType(namedType("Line", () => Line))`. They are built when the first is needed.
import type { Literal, ScalarCheck, TypeCheck, ValueCheck } from "../../analyze/checked/type-check.ts";
import type { Field } from "../../analyze/model.ts";
import type { ClassContext } from "../class/context.ts";
import {
  block,
  call,
  dot,
  js,
  list,
  literalKey,
  moved,
  object,
  quote,
  slice,
  tallArray,
  tallObject,
} from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { annotation } from "../type-only.ts";

export function typeTableMembers(owner: ClassContext): Code[] {
  const { typeTable } = owner.plan;
  if (!typeTable) return [];
  const { method, cache, fields } = typeTable;
  const entries = [
    ...fields.map((field) => js`${literalKey(field.name.text)}: ${fieldType(owner, field)}`),
    ...[...owner.model.checkedAliases].map(([key, check]) => js`${quote(aliasKey(key))}: ${typeValue(owner, check)}`),
  ];
  const any = annotation(owner, "any");
  return [
    js`static ${cache}${any};`,
    js`static ${method}()${any} ${block([js`return (${owner.self}.${cache} ??= ${tallObject(entries)});`])}`,
  ];
}

/** No field can have this name. */
function aliasKey(key: string): string {
  return `type ${key}`;
}

export function tableEntry(owner: ClassContext, key: string): string {
  return `${owner.self}.${owner.plan.typeTable!.method}()${dot(key)}`;
}

/** The arguments of `:isa`, as an array. */
export function isaList(owner: ClassContext, field: Field): Code {
  const method = owner.planOf(field).checks!.types;
  return method ? `${owner.self}.${method}()` : js`[${list(field.isa!.map(moved))}]`;
}

function fieldType(owner: ClassContext, field: Field): Code {
  if (field.typeCheck) return typeValue(owner, field.typeCheck);
  const [first, second] = field.isa!;
  const isaType = owner.helper("isaType");
  const type =
    second || first!.type === "SpreadElement"
      ? call(owner.helper("unionType"), js`${isaList(owner, field)}.map(${isaType})`)
      : call(isaType, js`${isaList(owner, field)}[0]`);
  return call(owner.helper("laterType"), js`() => ${type}`);
}

function typeValue(owner: ClassContext, check: TypeCheck): Code {
  const inner = (part: TypeCheck | undefined): Code => part && typeValue(owner, part);
  switch (check.kind) {
    case "scalar": {
      const literals = check.literals.map((literal) => literalText(owner, literal));
      return call(
        owner.helper("scalarType"),
        js`[${list(check.kinds.map(quote))}]`,
        literals.length > 0 && js`[${list(literals)}]`,
      );
    }
    case "value":
      return namedValue(owner, check);
    case "bigint":
      return call(owner.helper("bigintType"), check.digits && quote(check.digits));
    case "array":
    case "set":
      return call(owner.helper(`${check.kind}Type`), inner(check.item));
    case "map":
      return call(owner.helper("mapType"), inner(check.key), inner(check.value));
    case "tuple":
      return call(
        owner.helper("tupleType"),
        js`[${list(check.leading.map(inner))}]`,
        `${check.min}`,
        inner(check.rest),
      );
    case "object": {
      const properties = check.properties.map(({ name, check: type, isOptional }) =>
        object([`name: ${quote(name)}`, js`type: ${inner(type)}`, isOptional && "optional: true"]),
      );
      return call(owner.helper("objectType"), tallArray(properties), inner(check.rest));
    }
    case "union":
      return call(owner.helper("unionType"), tallArray(check.members.map(inner)));
    case "alias":
      return call(owner.helper("laterType"), `() => ${tableEntry(owner, aliasKey(check.key))}`);
  }
}

/** The name is the user's own text, so the type checker reports there if it is no value. */
function namedValue(owner: ClassContext, { name, mention, known }: ValueCheck): Code {
  if (known === "Date") return call(owner.helper("dateType"));
  const written = mention && owner.file.source.slice(mention.start, mention.end);
  const value = written && name.endsWith(written) ? [name.slice(0, -written.length), slice(mention)] : name;
  return known
    ? call(owner.helper("schemaType"), js`() => ${value}`)
    : call(owner.helper("namedType"), quote(name), js`() => ${value}`);
}

function literalText({ file }: ClassContext, literal: Literal): string {
  if (literal === undefined) return file.undefined;
  return typeof literal === "string" ? quote(literal) : `${literal}`;
}

/** More comparisons than this are left to the runtime. */
const MAX_INLINE_TESTS = 8;

/**
 * Conditions that all hold unless `value` is plainly right, so that the usual value costs no call. If `isExact`, a
 * value that meets them is wrong.
 */
export function doubtsAbout(
  owner: ClassContext,
  check: TypeCheck,
  value: string,
): { doubts: string[]; isExact: boolean } {
  const scalars = (check.kind === "union" ? check.members : [check]).filter(
    (member): member is ScalarCheck => member.kind === "scalar",
  );
  const isExact = check.kind === "scalar";
  // Beside another type, a string may be one to convert.
  const kinds = scalars.flatMap((scalar) => (isExact ? scalar.kinds : []));
  const literals = scalars.flatMap((scalar) => scalar.literals.filter((literal) => isExact || literal == null));
  if (kinds.length + literals.length > MAX_INLINE_TESTS || kinds.includes("object") || kinds.includes("unknown")) {
    return { doubts: [], isExact: false };
  }
  const doubts = [
    ...kinds.map((kind) => `typeof ${value} !== ${quote(kind)}`),
    ...literals.map((literal) => `${value} !== ${literalText(owner, literal)}`),
  ];
  return { doubts, isExact: isExact && doubts.length > 0 };
}
