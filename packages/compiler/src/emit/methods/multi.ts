// Multi methods. One public method picks among the variants.
import type * as t from "@babel/types";
import { arityOf } from "../../analyze/arity.ts";
import { labelOf } from "../../analyze/methods.ts";
import type { Method } from "../../analyze/model.ts";
import { parameterDecorators } from "../../parse/decorators.ts";
import type { Expression } from "../../parse/syntax.ts";
import { boundIdentifiers } from "../../parse/tree.ts";
import { isPrimitiveLiteral } from "../../analyze/expressions.ts";
import type { Body } from "../../plan/plan.ts";
import type { Range } from "../../text/range.ts";
import type { ClassContext } from "../class/context.ts";
import { NEWLINE, at, block, call, join, js, list, moved, quote, slice } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { operand } from "../expressions.ts";
import { staticPrefix } from "../fields/storage.ts";
import { prependStatement } from "../references/instance.ts";
import { annotation, typed } from "../type-only.ts";
import { bodyName, bodyValue } from "./bodies.ts";
import { keyAccess, keyValue, memberKey, visibility } from "./keys.ts";
import { checkerOf, entryPattern, positionalPart } from "./named.ts";
import { defaultsIn, rebuiltArguments } from "./patterns.ts";

/** The parameters of a variant's body. If its test has run the defaults, they must not run again. */
export function variantParameters(owner: ClassContext, variant: Method): Code {
  if (!owner.plan.methods.get(variant)!.testFillsArguments) return parametersWith(owner, variant, slice);
  return parametersWith(owner, variant, (value) => {
    if (isPrimitiveLiteral(value)) return slice(value);
    // The type checker still takes the parameter's type from the default.
    return [typed(owner, () => js`false ? ${operand(value)} : `), owner.file.undefined, typed(owner, " as never")];
  });
}

function parametersWith(
  owner: ClassContext,
  variant: Method,
  fallback: (value: Expression) => Code,
  omitted: Range[] = [],
): Code {
  const { signature, node } = variant.syntax;
  const parts: Code[] = [];
  const { start: first, end } = positionalPart(variant);
  let start = first;
  const changes = [
    ...node.params.flatMap(defaultsIn).map((value) => ({ range: value, code: fallback(value) })),
    ...omitted.map((range) => ({ range, code: "" })),
  ];
  for (const { range, code } of changes.sort((a, b) => a.range.start - b.range.start)) {
    parts.push(slice({ start, end: range.start }), code);
    start = range.end;
  }
  parts.push(slice({ start, end }));
  if (!signature) return parts;
  const { required, declared } = arityOf(node.params);
  const type = annotation(owner, (types) => types.ofMethod(variant).namedPattern());
  // TypeScript lets no required parameter follow an optional one.
  return js`${parts}${entryPattern(variant, fallback)}${type}${required < declared && js` = {}${typed(owner, " as never")}`})`;
}

/** What follows a variant: its `:when` as a method, and after the last one the dispatcher. */
export function variantMembers(owner: ClassContext, variant: Method): Code[] {
  const variants = variant.variants!;
  const { test } = owner.plan.methods.get(variant)!;
  return [
    test && testMethod(owner, variant, test),
    variants.at(-1) === variant && at(variants[0]!.syntax, dispatcher(owner, variants)),
  ];
}

function testMethod(owner: ClassContext, variant: Method, test: Body): Code {
  const { key, syntax } = variant;
  const when = variant.when!;
  const parameters: t.Node[] = [...syntax.node.params, ...(syntax.signature?.parameters ?? [])];
  const names = parameters
    .flatMap(boundIdentifiers)
    .map(({ name }) => name)
    .filter((name) => name !== "this");
  // A variant and its test each have the parameters, so for the type checker each uses those that only the other reads.
  const use = (some: string[]): Code => some.length > 0 && typed(owner, `void [${some.join(", ")}];`);
  const words = owner.file.wordsIn(when);
  const inBody = use(names.filter((name) => words.has(name)));
  if (inBody) prependStatement(owner.file, syntax.body!, inBody);

  const { testFillsArguments } = owner.plan.methods.get(variant)!;
  const verdict = testFillsArguments ? js`${operand(when)} && [${rebuiltArguments(variant)}]` : moved(when);
  const typeParameters = syntax.typeParameters && slice(syntax.typeParameters);
  const undecorated = parametersWith(owner, variant, slice, parameterDecorators(syntax.node.params));
  const head = js`${bodyName(owner, test, key, {})}${typeParameters}${undecorated}`;
  return js`${head} { ${join([use(names), js`return ${verdict};`], " ")} }`;
}

function dispatcher(owner: ClassContext, variants: Method[]): Code {
  const first = variants[0]!;
  const { key, syntax } = first;
  const locals = owner.locals();
  const [args, filled] = [locals.fresh("args"), locals.fresh("filled")];
  const plans = variants.map((variant) => owner.plan.methods.get(variant)!);

  const attempts = variants.map((variant, index) => {
    const { body, test, testFillsArguments, named } = plans[index]!;
    const { required, declared } = arityOf(variant.syntax.node.params);
    const positions = (): Code[] => Array.from({ length: declared }, (_, position) => `${args}[${position}]`);
    const given = named
      ? js`[${list([...positions(), `${checkerOf(owner, variant)}.admit(this, ${args}[${declared}])`])}]`
      : args;
    const run = (method: Body, values: Code): Code => js`${bodyValue(owner, method)}.apply(this, ${values})`;
    const tests = [
      ...countTests(`${args}.length`, required, declared + +!!named),
      named && `${checkerOf(owner, variant)}.fits(${args}[${declared}])`,
      test && (testFillsArguments ? js`(${filled} = ${run(test, given)})` : run(test, given)),
    ];
    const result = js`return ${run(body!, testFillsArguments ? filled : given)};`;
    return at(variant.syntax, tests.some(Boolean) ? js`if (${join(tests, " && ")}) ${result}` : result);
  });
  const inherited = owner.plan.isDerived && key.kind !== "private" && inheritedMethod(owner, first);
  const override = variants.some(({ overrides }) => overrides) && typed(owner, ({ ofClass }) => ofClass.override);
  const head = js`${visibility(owner, key)}${staticPrefix(syntax.isCommon)}${override}${memberKey(owner, first)}`;
  const overloads = owner.types
    ?.ofMethod(first)
    .overloads(head)
    .map((overload) => [overload, NEWLINE]);
  return js`${overloads}${head}(...${args}${annotation(owner, "any[]")})${annotation(owner, "any")} ${block([
    plans.some(({ testFillsArguments }) => testFillsArguments) && js`let ${filled};`,
    ...attempts,
    inherited && js`if (typeof ${inherited} === "function") return ${inherited}(...${args});`,
    js`${call(owner.helper("refuseCall"), "this", quote(labelOf(key)), args)};`,
  ])}`;
}

function inheritedMethod(owner: ClassContext, method: Method): Code {
  return (
    typed(owner, () => js`(super[${keyValue(owner, method)} as never] as any)`) || js`super${keyAccess(owner, method)}`
  );
}

function countTests(count: string, least: number, most: number): Code[] {
  if (least === most) return [`${count} === ${least}`];
  return [least > 0 && `${count} >= ${least}`, most < Infinity && `${count} <= ${most}`];
}
