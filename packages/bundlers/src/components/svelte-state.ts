// Svelte takes `$state(...)` only as the whole of a field's value. After `:param` or a check it is part of a larger one.
import { isClassPrivateProperty, isClassProperty, isIdentifier, traverse } from "@babel/types";
import type * as t from "@babel/types";
import { parseFile, SpanMap, translate } from "@corinna/compiler";
import type { CompileOptions, FieldSyntax, Translation } from "@corinna/compiler";
import { parseOutput } from "@corinna/host";
import { splice } from "./splice.ts";
import type { Replacement } from "./splice.ts";

type Storage = t.ClassProperty | t.ClassPrivateProperty;

/** Svelte reads runes in components, and in modules with `.svelte.` in their names. */
export function mayHaveState(path: string, source: string): boolean {
  return /\.svelte(?:\.[^\\/]+)?$/.test(path) && source.includes("$state");
}

/** `translate`, but each field that is given `$state(x)` is declared with the rune, and is then given plain `x`. */
export function moveStateToDeclarations(source: string, options: CompileOptions = {}): Translation | undefined {
  const output = translate(source, options);
  if (!output) return undefined;
  const fields = new Map<number | null | undefined, FieldSyntax>();
  for (const member of parseFile(source, options)!.classes.flatMap(({ members }) => members)) {
    if (member.kind === "field" && !member.isCommon) fields.set(runeCall(member.initializer?.value)?.start, member);
  }

  const origins = new SpanMap(output.spans);
  const replacements: Replacement[] = [];
  const declared = new Set<Storage>();
  traverse(parseOutput(output.code, options), (node, ancestors) => {
    const call = node.type === "CallExpression" ? runeCall(node) : undefined;
    const field = call && fields.get(origins.sourceStart(call.start!));
    if (!field) return;
    const body = ancestors.findLast((each) => each.node.type === "ClassBody")!.node as t.ClassBody;
    const storage = storageOf(field, body);
    if (!storage || runeCall(storage.value) === call) return;
    const rune = output.code.slice(call.start!, call.callee.end!);
    replacements.push(...withoutRune(call));
    if (!declared.has(storage)) replacements.push(...declareWith(rune, storage, output.code));
    declared.add(storage);
  });
  return { ...output, ...splice(output, replacements) };
}

function runeCall(node: t.Node | null | undefined): t.CallExpression | undefined {
  if (node?.type === "TSAsExpression" || node?.type === "TSNonNullExpression") return runeCall(node.expression);
  if (node?.type !== "CallExpression") return undefined;
  const { callee } = node;
  const isRaw = callee.type === "MemberExpression" && isIdentifier(callee.property, { name: "raw" });
  return isIdentifier(isRaw ? callee.object : callee, { name: "$state" }) ? node : undefined;
}

/** Leaves the argument in its parentheses. */
function withoutRune({
  start,
  end,
  callee,
  typeParameters,
  extra,
  arguments: [value],
}: t.CallExpression): Replacement[] {
  if (!value) return [{ start: start!, end: end!, with: "void 0" }];
  const comma = extra?.trailingComma as number | undefined;
  const name = { start: start!, end: (typeParameters ?? callee).end!, with: "" };
  return comma ? [name, { start: comma, end: comma + 1, with: "" }] : [name];
}

function storageOf({ names: [name] }: FieldSyntax, { body }: t.ClassBody): Storage | undefined {
  const properties = body.filter((member) => isClassPrivateProperty(member) || isClassProperty(member));
  return properties.find(({ key }) => isIdentifier(key.type === "PrivateName" ? key.id : key, { name: name!.text }));
}

function declareWith(rune: string, { value, end }: Storage, code: string): Replacement[] {
  const insert = (at: number, text: string): Replacement => ({ start: at, end: at, with: text });
  if (value) return [insert(value.start!, `${rune}(`), insert(value.end!, ")")];
  return [insert(code[end! - 1] === ";" ? end! - 1 : end!, ` = ${rune}()`)];
}
