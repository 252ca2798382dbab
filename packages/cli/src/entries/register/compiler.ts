// What the loader needs only once a file may have to be compiled.
export { compileModule, isBeyondOthers, withInlineMap } from "../../node/compile-module.ts";
export { commonJsFacade } from "../../node/facade.ts";
