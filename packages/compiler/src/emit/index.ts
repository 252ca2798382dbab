import type { ClassModel } from "../analyze/model.ts";
import type { CompileOptions } from "../options.ts";
import type { FilePlan } from "../plan/plan.ts";
import type { Typing } from "./annotations.ts";
import { ClassContext } from "./class/context.ts";
import { emitClass } from "./class/index.ts";
import { print } from "./code/printer.ts";
import type { Printed } from "./code/printer.ts";
import { FileContext } from "./context.ts";
import { withPrelude } from "./prelude.ts";
import { rewriteReferences } from "./references/index.ts";

export interface Emitted extends Printed {
  /** The names that the code takes from the runtime, types included. */
  helpers: string[];
}

export function emit(plan: FilePlan, options: CompileOptions, typing?: Typing): Emitted {
  const file = new FileContext(plan, options, typing);
  const classes = new Map<ClassModel, ClassContext>();
  for (const [model, each] of plan.classes) {
    classes.set(model, new ClassContext(file, each, typing?.annotate(file, each)));
  }
  rewriteReferences(file, classes);
  for (const owner of classes.values()) emitClass(owner);
  return {
    ...print(withPrelude(file), file.lines, file.edits, file.layout),
    helpers: [...file.helpers.keys(), ...file.types.keys()],
  };
}
