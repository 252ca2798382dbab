// Every warning: code that compiles, but most likely does not do what its writer meant.
import type { Problem } from "./catalogue.ts";

export type WarningCode =
  | "hidden_binding"
  | "assigned_parameter"
  | "not_a_property"
  | "unreachable_variant"
  | "ignored_return"
  | "label_in_initializer"
  | "block_without_value"
  | "direct_eval";

type Doubt = Problem<WarningCode>;

export function hiddenBinding(name: string): Doubt {
  const cause = `The field "${name}" hides the top-level "${name}", which is then never used.`;
  return { code: "hidden_binding", message: `${cause} Rename one of them, or remove the outer one.` };
}

export function assignedParameter(name: string, spelling: string): Doubt {
  const cause = `Here "${name}" is the class's parameter, which hides the field, so the field does not change.`;
  return { code: "assigned_parameter", message: `${cause} Write "${spelling}", or rename the parameter.` };
}

export function notAProperty(name: string): Doubt {
  const fix = `Write "this.#${name}" or the bare name. For a property, declare it as "${name} :public".`;
  return { code: "not_a_property", message: `"${name}" is a private field, so "this" has no such property. ${fix}` };
}

export function unreachableVariant(name: string, line: number): Doubt {
  const cause = `This variant of "${name}" never runs: the one on line ${line} fits all of its calls, since types are not checked.`;
  const fix = 'Give that one a test, as in ":when(typeof x === "string")", or move this one above it with a test.';
  return { code: "unreachable_variant", message: `${cause} ${fix}` };
}

export function ignoredReturn(): Doubt {
  const fix = 'Write a plain "return", or make the object in a "common method".';
  return { code: "ignored_return", message: `What ADJUST returns is ignored: "new" gives the instance. ${fix}` };
}

export function labelInInitializer(label: string): Doubt {
  const fix = `For an object, write "= { ${label}: ... }".`;
  return { code: "label_in_initializer", message: `These braces are a block, so "${label}:" is a label. ${fix}` };
}

export function blockWithoutValue(isEmpty: boolean): Doubt {
  const message = isEmpty
    ? 'These braces are an empty block, so the field is undefined. For an object, write "= {}".'
    : 'This statement gives the block no value, so the field may be undefined. Write "return" on each path, or end with an expression.';
  return { code: "block_without_value", message };
}

export function directEval(): Doubt {
  const fix = 'Copy what it needs to a variable, or call "globalThis.eval" if it needs nothing from here.';
  return { code: "direct_eval", message: `Code in "eval" cannot see fields by their bare names. ${fix}` };
}
