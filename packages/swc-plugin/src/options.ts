import type { Options as CorinnaOptions } from "@corinna/compiler";
import type { ModuleFormat, Warn } from "@corinna/host";
import type { Options as SwcOptions } from "@swc/core";

/** SWC's options, with ours under `corinna`. */
export interface Options extends SwcOptions {
  corinna?: CorinnaOptions;
}

/** What a door knows beyond SWC's options. */
export interface Purpose {
  /** How the result will be loaded. */
  format?: ModuleFormat;
  /** Leaves generated code out of the map, so that a coverage report has only the user's. */
  isForCoverage?: boolean;
  /** By default, the console. */
  warn?: Warn;
}
