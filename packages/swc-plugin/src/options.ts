import type { Options as CorinnaOptions } from "@corinna/compiler";
import type { Options as SwcOptions } from "@swc/core";

/** SWC's options, with ours under `corinna`. */
export interface Options extends SwcOptions {
  corinna?: CorinnaOptions;
}
