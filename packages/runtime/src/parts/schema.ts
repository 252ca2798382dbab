// `:checked` and `:schema`.
export { checkPass, checkType } from "../schema/check.ts";
export { EMPTY_OBJECT, hasObjectPrototype, reportMissing, schemaType, takeChecked } from "../schema/part.ts";
export { arrayType, mapType, setType, tupleType } from "../schema/collections.ts";
export { schemaFeature } from "../schema/feature.ts";
export { isaType, namedType } from "../schema/names.ts";
export { objectType } from "../schema/objects.ts";
export { REFUSED } from "../schema/reading.ts";
export { bigintType, dateType, scalarType } from "../schema/scalars.ts";
export { laterType } from "../schema/type.ts";
export { unionType } from "../schema/unions.ts";
