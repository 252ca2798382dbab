import type { ClassModel, Field, FieldUse, FileModel } from "../analyze/model.ts";
import type { Options } from "../options.ts";
import { accessFor, usesOfArguments } from "./access.ts";
import { planClass } from "./class.ts";
import { ClassNames, FileNames } from "./naming.ts";
import type { Access, ClassPlan, FilePlan } from "./plan.ts";

export function planFile(
  model: FileModel,
  options: Options,
  chooseAccess?: (field: Field, use: FieldUse) => Access | undefined,
): FilePlan {
  const fileNames = new FileNames(model);
  const accesses = new Map<FieldUse, Access>();
  const usesByClass = new Map<ClassModel, FieldUse[]>(model.classes.map((each) => [each, []]));
  for (const use of model.fieldUses) {
    usesByClass.get(use.field.owner)!.push(use);
    if (use.field.kind === "field" && use.usage.kind !== "type")
      accesses.set(use, chooseAccess?.(use.field, use) ?? accessFor(use.field, use));
  }

  // An editor must see each use as one of the field.
  if (!chooseAccess) for (const use of usesOfArguments(model)) accesses.set(use, "argument");

  const classNames = new Map<ClassModel, ClassNames>();
  const classes = new Map<ClassModel, ClassPlan>();
  for (const owner of model.classes) {
    const names = new ClassNames(fileNames, owner, owner.enclosing && classNames.get(owner.enclosing));
    classNames.set(owner, names);
    classes.set(
      owner,
      planClass({ file: model, options, model: owner, names, uses: usesByClass.get(owner)!, accesses }),
    );
  }
  return {
    model,
    classes,
    accesses,
    trustedKeys: new Map(trustedNames(model).map((name) => [name, fileNames.topLevel(`${name}Key`)])),
    names: fileNames.names,
    undefined: model.boundNames.has("undefined") ? "void 0" : "undefined",
  };
}

function trustedNames({ classes }: FileModel): string[] {
  const names = classes.flatMap(({ trusts, methods, fields }) => [
    ...trusts,
    ...[...methods, ...fields.flatMap(({ accessors }) => accessors)]
      .map(({ key }) => key)
      .filter(({ kind }) => kind === "trusted"),
  ]);
  return [...new Set(names.map(({ text }) => text))];
}
