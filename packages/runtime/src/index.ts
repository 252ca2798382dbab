export { checkArgs, meta } from "./reflection.ts";
export type { ClassMeta, ParamMeta } from "./reflection.ts";
export type { Problem } from "./class/record.ts";

// The rest is for emitted code. Output from every release imports these names, so none is ever removed or changed.
export { alternativesFeature } from "./arguments/alternatives.ts";
export { defaultsFeature } from "./arguments/defaults.ts";
export { isDefaulted } from "./arguments/prepare.ts";
export { readArgument } from "./arguments/read.ts";
export { restArguments } from "./arguments/rest.ts";
export { refuseAbstract } from "./class/abstract.ts";
export { dataFeature } from "./class/data.ts";
export { asyncDestructFeature, destructFeature } from "./class/destruct.ts";
export { detach, nameFromKey } from "./class/members.ts";
export { inheritMetadata } from "./class/metadata.ts";
export { registerOrdinaryClass } from "./class/ordinary.ts";
export { sealedFeature } from "./class/sealed.ts";
export { registerFullClass } from "./construction/full.ts";
export { newArgsFeature } from "./construction/new-args.ts";
export { positionsFeature, withNamed } from "./construction/positions.ts";
export { registerSubclass } from "./construction/register-subclass.ts";
export { registerClass } from "./construction/register.ts";
export { superArgsFeature } from "./construction/super-args.ts";
export { matchType, requirePass } from "./fields/checks.ts";
export { shallowCopy } from "./fields/copy.ts";
export { globals, hideDelegate, isIndex, refuseDelegate, refuseOperand, refuseTooFew } from "./fields/delegation.ts";
export { BUILDING, UNBUILT, builtValue, refuseCycle } from "./fields/lazy.ts";
export { decrement, increment } from "./fields/update.ts";
export { strengthen, weaken } from "./fields/weak.ts";
export { contractsFeature } from "./methods/contracts.ts";
export { modifiersFeature } from "./methods/modifiers.ts";
export { refuseCall } from "./methods/multi.ts";
export { methodSignature } from "./methods/signature.ts";
export { trustFeature, trustedKey } from "./methods/trusted.ts";
export { withRoles } from "./roles/apply.ts";
export { rolesFeature, yieldProperties } from "./roles/conflicts.ts";
export { defineRoleFamily, registerRole } from "./roles/define.ts";
export { registerOrdinaryConsumer } from "./roles/ordinary-consumer.ts";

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
export type * from "./types/arguments.ts";
export type * from "./types/classes.ts";
export type * from "./types/facts.ts";
export { matchOf, resultOf } from "./types/fields.ts";
export type { Converted } from "./types/fields.ts";
export type * from "./types/methods.ts";
export type { Operations } from "./types/operations.ts";
