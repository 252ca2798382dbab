// What the metadata calls. It goes into each file, which then needs no package.
export const METADATA = "_corinnaMetadata_";
export const KIND_OF = "_corinnaKindOf_";

// The first is a decorator of a class, a member or a parameter. The second gives what `tsc` would have written for a
// name, by its value: a class, the type of an enum's members, or else `Object`. A class that a circular import has not
// defined yet is `undefined`, as in `tsc`'s CommonJS.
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
`;
