// What the metadata calls. It goes into each file, which then needs no package.

/** A decorator of a class, a member or a parameter. */
export const METADATA = "_corinnaMetadata_";
/**
 * What `tsc` would have written for a name, judged by its value: a class, the type of an enum's members, or `Object`.
 * A class that a circular import has not defined yet gives `undefined`.
 */
export const KIND_OF = "_corinnaKindOf_";
/** `tsc` does not follow an alias or a type parameter to a class. */
export const UNLESS_CLASS = "_corinnaUnlessClass_";

export const HELPERS: string = `
function ${METADATA}(describe) {
  const { Object, Reflect } = globalThis;
  return (target, key) => {
    for (const [name, value] of Object.entries(describe()).reverse()) Reflect.metadata?.("design:" + name, value)(target, key);
  };
}
function ${KIND_OF}(root, ...path) {
  const { Object, Number, String } = globalThis;
  let value;
  try {
    value = path.reduce((holder, key) => holder?.[key], root());
  } catch {
    return undefined;
  }
  if (typeof value === "function") return value;
  const members = Object(value) === value ? Object.keys(value).filter((key) => isNaN(+key)).map((key) => value[key]) : [value];
  const areAll = (type) => members.length > 0 && members.every((member) => typeof member === type);
  return areAll("string") ? String : areAll("number") ? Number : Object;
}
function ${UNLESS_CLASS}(kind) {
  const { Array, Boolean, Function, Object, Number, String } = globalThis;
  return [Array, Boolean, Function, Number, String].includes(kind) ? kind : Object;
}
`;
