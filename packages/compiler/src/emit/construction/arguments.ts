// The steps that admit a call, read its arguments and test them.
import type { ArgumentTest, StepOf } from "../../plan/construction/plan.ts";
import { block, call, js, moved, object, propertyKey, quote } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { takeUnlessRead } from "../schema/steps.ts";
import { asNever, typed } from "../type-only.ts";
import type { ConstructorScope } from "./scope.ts";

export function handedTo({ plan: { parameters } }: ConstructorScope): string | undefined {
  return parameters.kind === "mirrored"
    ? "arguments[1]"
    : parameters.kind === "named"
      ? parameters.handedTo
      : undefined;
}

export function admit(scope: ConstructorScope): Code[] {
  const { record } = scope.owner;
  const { args, parameters } = scope.plan;
  return [
    parameters.kind === "mirrored" && `let ${args} = arguments[0];`,
    js`if (!${record}.fits(${args}, ${handedTo(scope)}, arguments.length)) ${args} = ${record}.admit(new.target, ...arguments);`,
  ];
}

export function take(scope: ConstructorScope, { unless }: StepOf<"take">): Code {
  const { args } = scope.plan;
  const taken = call(`${scope.owner.record}.take`, "new.target", "arguments.length", args, handedTo(scope));
  if (unless === "no arguments") return js`if (arguments.length > 0) ${taken};`;
  if (unless) return js`if (arguments.length > 1 || ${args}?.constructor !== Object) ${args} = ${taken};`;
  return takeUnlessRead(scope, js`${args} = ${taken};`);
}

export function admitPositions(
  { owner, plan }: ConstructorScope,
  step: StepOf<"admitPositions">,
  inside: Code[],
): Code {
  const { args, parameters } = plan;
  const named = parameters.kind === "positions" && parameters.takesNamed && args;
  const fits = call(`${owner.record}.fitsPositions`, "new.target", "arguments.length", named);
  const target = { assigned: `${args} = `, declared: `const ${args} = `, unused: "" }[step.result];
  return js`if (!${fits}) ${block([`${target}${owner.record}.admit(new.target, ...arguments);`, ...inside])}`;
}

export function readArguments(scope: ConstructorScope, { names, isAssignment }: StepOf<"read">): Code {
  const { args, defaultedInPattern } = scope.plan;
  const defaults = new Map([...defaultedInPattern].map((field) => [field.paramNames[0]!.text, field]));
  const pattern = object(
    names.map((name) => {
      const local = scope.read(name);
      const fallback = defaults.get(name)?.syntax.initializer!.value;
      return js`${name === local ? name : `${propertyKey(name)}: ${local}`}${fallback && js` = ${moved(fallback)}`}`;
    }),
  );
  if (isAssignment) return js`(${pattern} = ${args});`;
  const type = typed(scope.owner, ({ ofClass }) => ofClass.arguments());
  return js`const ${pattern} = ${args}${type && js` as ${type}`};`;
}

export function readOwnArgument(scope: ConstructorScope, name: string): Code {
  const { owner, plan } = scope;
  return js`const ${scope.read(name)} = ${asNever(owner, call(owner.helper("readArgument"), plan.args, quote(name)))};`;
}

export function checkArguments(scope: ConstructorScope, step: StepOf<"check">): Code {
  const refuse = js`${scope.owner.record}.refuse(new.target, ${scope.argumentsObject(step.object)});`;
  const conditions = [...new Set(step.tests.map((test) => condition(scope, test)))];
  return conditions.length > 0 ? js`if (${conditions.join(" || ")}) ${refuse}` : refuse;
}

function condition(scope: ConstructorScope, test: ArgumentTest): string {
  const isPassed = (name: string): string => `${scope.read(name)} !== ${scope.owner.file.undefined}`;
  const isMissing = (name: string): string => `${scope.read(name)} === ${scope.owner.file.undefined}`;
  switch (test.kind) {
    case "missingEntry":
      return isMissing(test.name);
    case "missingParam":
      return `${scope.paramValue(test.field)} === ${scope.owner.file.undefined}`;
    case "twoAliases": {
      const passed = test.field.paramNames.map(({ text }) => isPassed(text));
      return passed.length > 2 ? `${passed.map((each) => `+(${each})`).join(" + ")} > 1` : passed.join(" && ");
    }
    case "paramOrEntries": {
      const [conflict, missing] = [test.entries.map(isPassed).join(" || "), test.required.map(isMissing).join(" || ")];
      return `(${scope.isStored(test.field)} ? ${conflict} : ${missing || "false"})`;
    }
  }
}
