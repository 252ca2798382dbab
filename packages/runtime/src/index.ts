export { checkArgs, meta } from "./reflection.ts";
export type { ClassMeta, ParamMeta } from "./reflection.ts";
export type { ArgumentsOf } from "./types/arguments.ts";
export type { Problem } from "./class/record.ts";
export type { FromOptions } from "./schema/feature.ts";
export type { DataIssue } from "./schema/reading.ts";

// The rest is for emitted code. Output from every release imports these names, so none is ever removed or changed.
// CommonJS output requires each from its part, since a bundler keeps all of what is required. So none leaves its part.
export * from "./parts/class.ts";
export * from "./parts/fields.ts";
export * from "./parts/members.ts";
export * from "./parts/hierarchy.ts";
export * from "./parts/schema.ts";

// Only output of 0.1.0 imports these.
export { isArguments } from "./arguments/shape.ts";
export { BUILDER } from "./class/record.ts";
export { superArguments } from "./construction/super-args.ts";
export { checkArguments, namedArguments } from "./released/arguments.ts";
export { defineClass, defineSubclass } from "./released/define.ts";
export { parentArguments } from "./released/parent.ts";
export { defineRole } from "./roles/define.ts";

// For typed output.
export type { ClassRecord, Registration } from "./class/record.ts";
export type { OrdinaryConsumer } from "./roles/ordinary-consumer.ts";
export type { SchemaPart } from "./schema/part.ts";
export type * from "./schema/typing.ts";
export type * from "./types/arguments.ts";
export type * from "./types/classes.ts";
export type * from "./types/create.ts";
export type * from "./types/facts.ts";
export { matchOf, resultOf } from "./types/fields.ts";
export type { Checked, Converted } from "./types/fields.ts";
export type * from "./types/former-names.ts";
export type * from "./types/methods.ts";
export type { Operations } from "./types/operations.ts";
