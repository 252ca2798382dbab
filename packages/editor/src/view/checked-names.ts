import type { Range } from "@corinna/compiler";
import type { FileModel, TypeCheck } from "@corinna/compiler/tooling";

/** The names in types that a check uses as values, as `Line` in `field lines: Line[] :checked`. */
export function namesCheckedAsValues({ classes }: FileModel): Range[] {
  return classes
    .flatMap(({ fields, checkedAliases }) => [...fields.map(({ typeCheck }) => typeCheck), ...checkedAliases.values()])
    .flatMap(mentionsIn);
}

function mentionsIn(check: TypeCheck | undefined): Range[] {
  switch (check?.kind) {
    case "value":
      return check.mention ? [check.mention] : [];
    case "array":
    case "set":
      return mentionsIn(check.item);
    case "map":
      return [check.key, check.value].flatMap(mentionsIn);
    case "tuple":
      return [...check.leading, check.rest].flatMap(mentionsIn);
    case "object":
      return [...check.properties.map((property) => property.check), check.rest].flatMap(mentionsIn);
    case "union":
      return check.members.flatMap(mentionsIn);
    default:
      return [];
  }
}
