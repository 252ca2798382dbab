// A class with named arguments, and no parent or role.
export { nameFeature } from "../class/name.ts";
export { registerClass } from "../construction/register.ts";
