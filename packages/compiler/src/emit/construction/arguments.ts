// The head of a generated constructor, and what it does with its arguments before it calls `super`.
import type { Field } from "../../analyze/model.ts";
import { isEnforced, isOnEveryObject } from "../../plan/claims.ts";
import type { Parameters } from "../../plan/plan.ts";
import { block, call, join, js, list, literalKey, moved, object, propertyKey, quote } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { annotation, asNever, typed } from "../type-only.ts";
import { mirroredParameters } from "./new-args.ts";
import type { ConstructorScope } from "./scope.ts";

export interface Intake {
  parameters: Code[];
  statements: Code[];
  /** The expression for the object of named arguments. */
  args: Code;
  /** The expression for the record that a subclass handed the arguments to. */
  handedTo?: string;
}

export function takeArguments(scope: ConstructorScope): Intake {
  const { owner, plan } = scope;
  const { parameters, args } = plan;
  if (parameters.kind === "positions") return takePositions(scope, parameters);
  const any = annotation(owner, "any");
  const reading = [...readArguments(scope, [...plan.variables.keys()]), checkValues(scope, args)];
  if (parameters.kind === "layer") {
    return {
      parameters: [js`${args}${any}`, js`${parameters.parentList}${typed(owner, "?: any")}`],
      statements: reading,
      args,
    };
  }

  const isMirrored = parameters.kind === "mirrored";
  const handedTo = isMirrored ? "arguments[1]" : parameters.handedTo;
  return {
    parameters: isMirrored
      ? mirroredParameters(owner, parameters.variables)
      : [js`${args}${any} = {}`, js`${handedTo}${any} = null`],
    statements: [
      isMirrored && js`let ${args} = arguments[0];`,
      js`if (!${owner.record}.fits(${args}, ${handedTo}, arguments.length)) ${args} = ${admit(scope)};`,
      ...reading,
    ],
    args,
    handedTo,
  };
}

function admit({ owner }: ConstructorScope): Code {
  return js`${owner.record}.admit(new.target, ...arguments)`;
}

function takePositions(scope: ConstructorScope, positions: Parameters & { kind: "positions" }): Intake {
  const { owner, plan } = scope;
  const { args, variables } = plan;
  const restName = owner.model.positions!.rest?.name.text;
  const byPosition = new Map([
    ...positions.variables,
    ...(positions.rest ? [[restName!, positions.rest] as const] : []),
  ]);
  const names = [...variables.keys()];
  const [positional, others] = [
    names.filter((name) => byPosition.has(name)),
    names.filter((name) => !byPosition.has(name)),
  ];
  const properties = [...byPosition].map(([name, local]) => (name === local ? name : `${literalKey(name)}: ${local}`));
  const given = [...positions.variables.values()].map((local) => js`${local}${typed(owner, "?: any")}`);
  const fits = call(`${owner.record}.fitsPositions`, "new.target", "arguments.length", positions.takesNamed && args);
  const reassign = (some: string[]): Code => some.length > 0 && js`(${pattern(scope, some)} = ${args});`;

  if (positions.takesNamed) {
    const slowly = [js`${args} = ${admit(scope)};`, reassign(positional), checkValues(scope, args, positional)];
    return {
      parameters: [...given, js`${args}${annotation(owner, "any")} = {}`],
      statements: [
        js`if (!${fits}) ${block(slowly)}`,
        ...readArguments(scope, others),
        checkValues(scope, object([`...${args}`, ...properties]), others),
      ],
      args,
    };
  }
  const isHandedUp = plan.parentCall?.kind === "handUp";
  const check = checkValues(scope, args);
  const keep = isHandedUp ? `${args} = ` : (names.length > 0 || check) && `const ${args} = `;
  return {
    parameters: [...given, positions.rest && js`...${positions.rest}${annotation(owner, "any")}`],
    statements: [
      isHandedUp && js`let ${args};`,
      others.length > 0 && js`let ${list(others.map((name) => js`${scope.read(name)}${annotation(owner, "any")}`))};`,
      js`if (!${fits}) ${block([js`${keep}${admit(scope)};`, reassign(names), check])}`,
    ],
    args: js`${args} ?? ${object(properties)}`,
  };
}

function pattern(scope: ConstructorScope, names: string[], defaults?: Map<string, Field>): Code {
  return object(
    names.map((name) => {
      const local = scope.read(name);
      const fallback = defaults?.get(name)?.syntax.initializer!.value;
      return js`${name === local ? name : `${propertyKey(name)}: ${local}`}${fallback && js` = ${moved(fallback)}`}`;
    }),
  );
}

function readArguments(scope: ConstructorScope, names: string[]): Code[] {
  const { owner, plan } = scope;
  const defaults = new Map([...plan.defaultedInPattern].map((field) => [field.paramNames[0]!.text, field]));
  const plain = names.filter((name) => !isOnEveryObject(name));
  const type = typed(owner, ({ ofClass }) => ofClass.arguments());
  const readOwn = (name: string): Code =>
    js`const ${scope.read(name)} = ${asNever(owner, call(owner.helper("readArgument"), plan.args, quote(name)))};`;
  return [
    plain.length > 0 && js`const ${pattern(scope, plain, defaults)} = ${plan.args}${type && js` as ${type}`};`,
    ...names.filter(isOnEveryObject).map(readOwn),
  ];
}

/** Each class checks its own before it calls `super`, so all have done so before any initializer runs. */
function checkValues(scope: ConstructorScope, args: Code, only?: string[]): Code {
  const refuse = (): Code => js`${scope.owner.record}.refuse(new.target, ${args});`;
  if (scope.plan.alwaysChecks) return refuse();
  const conditions = doubts(scope, (name) => !only || only.includes(name));
  return conditions.length > 0 && js`if (${join(conditions, " || ")}) ${refuse()}`;
}

/** Conditions under which something may be missing or in conflict. The runtime then looks closely. */
function doubts(scope: ConstructorScope, isWanted: (name: string) => boolean): string[] {
  const { file, model, plan } = scope.owner;
  const isPassed = (name: string): string => `${scope.read(name)} !== ${file.undefined}`;

  const conditions = plan.claims.flatMap(({ field, signature }): string[] => {
    const entries = signature?.entries.filter(({ name }) => isWanted(name.text)) ?? [];
    const missing = entries
      .filter((entry) => isEnforced(model, entry))
      .map(({ name }) => `${scope.read(name.text)} === ${file.undefined}`);
    if (!field) return missing;

    const passed = field.paramNames.map(({ text }) => isPassed(text));
    const conflict = passed.length > 2 ? `${passed.map((test) => `+(${test})`).join(" + ")} > 1` : passed.join(" && ");
    const found = passed.length > 1 ? [conflict] : [];
    if (isEnforced(model, field) && isWanted(field.paramNames[0]!.text))
      found.push(`${scope.paramValue(field)} === ${file.undefined}`);
    if (entries.length > 0) {
      const conflicts = entries.map(({ name }) => isPassed(name.text)).join(" || ");
      found.push(`(${scope.isStored(field)} ? ${conflicts} : ${missing.join(" || ") || "false"})`);
    }
    return found;
  });
  return [...new Set(conditions)];
}
