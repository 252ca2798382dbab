import { CompileError, translate } from "@corinna/compiler";
import type { Range } from "@corinna/compiler";
import type { File } from "../syntax/file.ts";

export interface Compiled {
  /** Undefined if there are errors. */
  code: string | undefined;
  /** Errors, or else warnings. */
  complaints: readonly (Range & { message: string })[];
}

/** Compiles text in the language of a file, with types, as `eject` does. */
export function compile({ path, isChecked }: File, text: string): Compiled {
  try {
    const output = translate(text, { filename: path, sourceType: "unambiguous" }, { checksJavaScript: isChecked });
    return { code: output?.code ?? text, complaints: output?.warnings ?? [] };
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    return { code: undefined, complaints: error.diagnostics };
  }
}
