import { dirname } from "node:path";
import { typeScriptOptions } from "../lower/tsconfig.ts";
import { peerVersion } from "../peer.ts";

export interface CommonJsSettings {
  /** `import x from` gives all the exports of a module that was never an ES module. */
  wrapsDefault: boolean;
  /** `import * as x from` gives a copy of them, with `default`. */
  wrapsNamespace: boolean;
  /** `import()` gives what `require` would for a converted module. */
  unwrapsDynamic: boolean;
  /** Imports run before every other statement. */
  hoistsImports: boolean;
}

/** For a file that is an ES module, and is converted only so that it can be loaded. */
export const AS_IN_A_MODULE: CommonJsSettings = {
  wrapsDefault: true,
  wrapsNamespace: true,
  unwrapsDynamic: false,
  hoistsImports: true,
};

/** What tsc does under the file's tsconfig.json. */
export function commonJsSettings(filename: string): CommonJsSettings {
  const { esModuleInterop, module } = typeScriptOptions(filename);
  const isClassic = module?.toLowerCase() === "commonjs";
  // Before TypeScript 6, interop is off unless it is asked for.
  const isOffByDefault = (): boolean => isClassic && !!peerVersion("typescript", dirname(filename))?.startsWith("5.");
  return {
    // Off by default, it would only ever give `undefined` where this gives the module.
    wrapsDefault: esModuleInterop ?? true,
    wrapsNamespace: esModuleInterop ?? !isOffByDefault(),
    unwrapsDynamic: isClassic,
    hoistsImports: false,
  };
}
