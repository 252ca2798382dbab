// Subclasses, roles, and the other rules of construction.
export { alternativesFeature } from "../arguments/alternatives.ts";
export { defaultsFeature } from "../arguments/defaults.ts";
export { isDefaulted } from "../arguments/prepare.ts";
export { readArgument } from "../arguments/read.ts";
export { restArguments } from "../arguments/rest.ts";
export { asyncAdjustFeature, requireCreate } from "../construction/create.ts";
export { registerFullClass } from "../construction/register-full.ts";
export { newArgsFeature } from "../construction/new-args.ts";
export { positionsFeature, withNamed } from "../construction/positions.ts";
export { registerSubclass } from "../construction/register-subclass.ts";
export { superArgsFeature } from "../construction/super-args.ts";
export { withRoles } from "../roles/apply.ts";
export { rolesFeature, yieldProperties } from "../roles/conflicts.ts";
export { defineRoleFamily, registerRole } from "../roles/define.ts";
export { registerOrdinaryConsumer } from "../roles/ordinary-consumer.ts";
