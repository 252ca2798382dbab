import type { ClassModel, FileModel } from "../analyze/model.ts";
import type { CompileOptions } from "../options.ts";
import { ClassContext } from "./class/context.ts";
import { emitClass } from "./class/index.ts";
import { print } from "./code/printer.ts";
import type { Printed } from "./code/printer.ts";
import { FileContext } from "./context.ts";
import type { Typing } from "./context.ts";
import { withPrelude } from "./prelude.ts";
import { rewriteReferences } from "./references/index.ts";

export interface Emitted extends Printed {
  /** The names that the code takes from the runtime, types included. */
  helpers: string[];
}

export function emit(model: FileModel, options: CompileOptions, typing?: Typing): Emitted {
  const file = new FileContext(model, options, typing);
  const classes = new Map<ClassModel, ClassContext>();
  for (const each of model.classes) {
    classes.set(each, new ClassContext(file, each, each.enclosing && classes.get(each.enclosing)));
  }
  rewriteReferences(file, classes);
  for (const owner of classes.values()) emitClass(owner);
  return {
    ...print(withPrelude(file), file.lines, file.edits, file.layout),
    helpers: [...file.helpers.keys(), ...file.types.keys()],
  };
}
