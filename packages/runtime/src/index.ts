export { checkArgs, meta } from "./reflection.ts";
export type { ClassMeta, ParamMeta } from "./reflection.ts";
export type { Problem } from "./class/record.ts";

// The rest is for emitted code. Output from every release imports these names, so none is ever removed or changed.
export { checkArguments, namedArguments } from "./arguments/admit.ts";
export { alternativesFeature } from "./arguments/alternatives.ts";
export { defaultsFeature } from "./arguments/defaults.ts";
export { parentArguments, superArguments } from "./arguments/parent.ts";
export { isDefaulted } from "./arguments/prepare.ts";
export { isArguments, readArgument } from "./arguments/read.ts";
export { restArguments } from "./arguments/rest.ts";
export { refuseAbstract } from "./class/abstract.ts";
export { dataFeature } from "./class/data.ts";
export { defineClass } from "./class/define.ts";
export { defineSubclass } from "./class/subclass.ts";
export { destructFeature } from "./class/destruct.ts";
export { BUILDER } from "./class/record.ts";
export { sealedFeature } from "./class/sealed.ts";
export { matchType, requirePass } from "./fields/checks.ts";
export { globals, hideDelegate, refuseDelegate, refuseTooFew, shallowCopy } from "./fields/delegation.ts";
export { BUILDING, UNBUILT, builtValue, refuseCycle } from "./fields/lazy.ts";
export { decrement, increment } from "./fields/update.ts";
export { strengthen, weaken } from "./fields/weak.ts";
export { contractsFeature } from "./methods/contracts.ts";
export { modifiersFeature } from "./methods/modifiers.ts";
export { refuseCall } from "./methods/multi.ts";
export { trustFeature, trustedKey } from "./methods/trusted.ts";
export { rolesFeature, withRoles } from "./roles/apply.ts";
export { defineRole, defineRoleFamily } from "./roles/define.ts";

// For typed output.
export type { ClassRecord } from "./class/record.ts";
export type * from "./types/arguments.ts";
export type * from "./types/classes.ts";
export { matchOf, resultOf } from "./types/fields.ts";
export type { Converted } from "./types/fields.ts";
export type * from "./types/methods.ts";
export type { Operations } from "./types/operations.ts";
