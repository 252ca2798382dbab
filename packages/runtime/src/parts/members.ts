// What a class does to its own members, whichever way it is constructed.
export { refuseAbstract } from "../class/abstract.ts";
export { dataFeature } from "../class/data.ts";
export { asyncDestructFeature, destructFeature } from "../class/destruct.ts";
export { listDataFeature } from "../class/list-data.ts";
export { detach, nameFromKey } from "../class/members.ts";
export { inheritMetadata } from "../class/metadata.ts";
export { registerOrdinaryClass } from "../class/ordinary.ts";
export { sealedFeature } from "../class/sealed.ts";
export { contractsFeature } from "../methods/contracts.ts";
export { modifiersFeature } from "../methods/modifiers.ts";
export { refuseCall } from "../methods/multi.ts";
export { methodSignature } from "../methods/signature.ts";
export { trustFeature, trustedKey } from "../methods/trusted.ts";
