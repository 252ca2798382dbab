import type { ClassModel, FieldUse, FileModel } from "../analyze/model.ts";
import type { Options } from "../options.ts";
import type { ClassNames } from "./naming.ts";
import type { Access } from "./plan.ts";

/** What planning one class reads, and where it takes its names from. */
export interface Planning {
  file: FileModel;
  options: Options;
  model: ClassModel;
  names: ClassNames;
  /** The uses of the class's fields, in source order. */
  uses: FieldUse[];
  accesses: Map<FieldUse, Access>;
}

/** Whether a constructor stands above the class's own. */
export function isDerived({ syntax, roles }: ClassModel): boolean {
  return syntax.isRole || roles.length > 0 || !!syntax.node.superClass;
}
