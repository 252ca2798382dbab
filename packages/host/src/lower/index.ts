import type { CompileResult } from "@corinna/compiler";
import { createRequire } from "node:module";
import type * as Oxc from "oxc-transform";
import { HostError } from "../errors.ts";
import { JSX_FILE, TYPESCRIPT_FILE } from "../extensions.ts";
import type { ModuleFormat } from "../module-format.ts";

export interface LowerOptions {
  filename: string;
  /** The format of the result. By default, imports and exports stay as they are written. */
  format?: ModuleFormat;
  /** `"preserve"` leaves JSX to a later tool. By default it becomes calls, as the nearest tsconfig.json says. */
  jsx?: "preserve";
  /** `"node"` also replaces what Node 20 cannot run: `using` and decorators. By default a later tool does that. */
  target?: "node";
}

export type Lowered = CompileResult;

/** Turns the compiler's output into JavaScript. The map leads back to `input.code`. */
export function lower(input: CompileResult, { filename, jsx }: LowerOptions): Lowered {
  const oxc: typeof Oxc = createRequire(import.meta.url)("oxc-transform");
  const lang = TYPESCRIPT_FILE.test(filename) ? (JSX_FILE.test(filename) ? "tsx" : "ts") : "jsx";
  const { code, map, errors } = oxc.transformSync(filename, input.code, { lang, jsx, sourcemap: true });
  if (errors[0]) throw new HostError(errors[0].codeframe ?? errors[0].message);
  return { code, map: map as Lowered["map"] };
}
