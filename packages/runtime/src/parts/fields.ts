// The attributes of fields.
export { matchType, requirePass } from "../fields/checks.ts";
export { shallowCopy } from "../fields/copy.ts";
export { globals, hideDelegate, isIndex, refuseDelegate, refuseOperand, refuseTooFew } from "../fields/delegation.ts";
export { BUILDING, UNBUILT, builtValue, refuseCycle } from "../fields/lazy.ts";
export { decrement, increment } from "../fields/update.ts";
export { strengthen, weaken } from "../fields/weak.ts";
