// What a class is called with, and the static members through which a subclass's types find that out.
import type { HookSyntax, OverloadSyntax } from "../../parse/syntax.ts";
import type { ClassTypes } from "../annotations.ts";
import { echo, join, js, moved, slice } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { namedArgumentsType, notationOf } from "./arguments.ts";
import type { TypedClass } from "./context.ts";
import { typeOfBody } from "./type-getters.ts";
import { printParameters, printPositionNames } from "./signature-printer.ts";
import {
  commentBefore,
  declareStatic,
  generic,
  redeclaredTypeParameters,
  typeArguments,
  withAnyTypeArguments,
} from "./syntax.ts";

export function publicParameters(owner: TypedClass): Code {
  const { parameters } = owner.plan.signature;
  if (parameters.kind === "written") return undefined;
  if (parameters.kind !== "body") return printParameters(notationOf(owner), parameters, () => sharedArguments(owner));
  const given = mentionsTypeParameters(owner, parameters.syntax) ? typeArguments(owner) : [];
  const newArgs = generic(`typeof ${owner.typeName}.NEWARGS`, ...given);
  return owner.typeName ? js`...args: Parameters<${newArgs}>` : "...args: any[]";
}

/** Under a `NEWARGS`, its own or a parent's, the constructor no longer shows the named arguments. */
function declaresArguments(owner: TypedClass): boolean {
  const { parameters, newArgs, named } = owner.plan.signature;
  if (owner.heritage.isMixin) return false;
  // Otherwise the result of `NEWARGS` says the same.
  if (newArgs?.kind === "positions") return !!named.inherited || typeArguments(owner).length > 0;
  return parameters.kind === "inherited" || parameters.kind === "body";
}

/** The named arguments, spelled out only once if that can be. */
function sharedArguments(owner: TypedClass): Code {
  const isShared = declaresArguments(owner) && owner.typeName && typeArguments(owner).length === 0;
  return isShared ? `ReturnType<(typeof ${owner.typeName})["~arguments"]>` : namedArgumentsType(owner);
}

/** The same, where the class's type parameters are out of sight. */
export function anyArguments(owner: TypedClass): Code {
  return withAnyTypeArguments(owner, sharedArguments(owner));
}

/** The runtime's types/classes.ts says what each of these members is for. */
export function argumentMembers(owner: TypedClass): Code[] {
  const kind = newArgsKind(owner);
  const isGeneric = typeArguments(owner).length > 0;
  const named = (): Code => {
    const type = withAnyTypeArguments(owner, namedArgumentsType(owner));
    return isGeneric || !owner.typeName ? echo(type) : type;
  };
  return [
    kind && declareStatic(owner, "~newArgs", js`() => ${kind}`),
    declaresArguments(owner) &&
      declareStatic(owner, "~arguments", js`(${isGeneric && "isGeneric: true"}) => ${named()}`),
  ];
}

function newArgsKind(owner: TypedClass): Code {
  const { file, plan, heritage } = owner;
  const { newArgs } = plan.signature;
  switch (newArgs?.kind) {
    case "positions":
      return echo(generic(file.type("PositionsKind"), ...printPositionNames(notationOf(owner), newArgs)));
    case "body":
      return heritage.parent && '"body"';
    case "parent's body":
      return generic(file.type("KindBehindSuperArgs"), heritage.parent!.erased);
    default:
      return newArgs && '"none"';
  }
}

/** The type of a NEWARGS with no body. */
export function positionsType(owner: TypedClass): Code {
  const signature = js`${redeclaredTypeParameters(owner)}(${publicParameters(owner)}) => ${sharedArguments(owner)}`;
  return generic(owner.file.type("Replaceable"), signature);
}

function mentionsTypeParameters(owner: TypedClass, hook: HookSyntax): boolean {
  const words = owner.file.wordsIn(hook.head!);
  return typeArguments(owner).some((name) => words.has(name));
}

export function hasWrittenResult({ file }: TypedClass, hook: HookSyntax): boolean {
  return file.source[hook.head!.end - 1] !== ")";
}

/** The types of a NEWARGS with a body. */
export function newArgsTypes(owner: TypedClass, hook: HookSyntax): ReturnType<ClassTypes["newArgs"]> {
  const { model, plan } = owner;
  const typeParameters = mentionsTypeParameters(owner, hook) && redeclaredTypeParameters(owner);
  // The subclasses of an abstract class may fill in what it leaves out.
  const isComplete = !hasWrittenResult(owner, hook) && !(model.isAbstract && plan.isDerived) && !owner.heritage.isMixin;
  const result = (): Code => (typeParameters ? sharedArguments(owner) : anyArguments(owner));
  const body = typeOfBody(owner, plan.hooks.get(hook)!);
  // As one signature, which a subclass can read whole.
  const lists = (model.call.kind === "body" ? model.call.overloads : []).map(
    (overload) => js`Parameters<${echo(overloadParameters(owner, overload))} => void>`,
  );
  const overloaded = js`${redeclaredTypeParameters(owner)}(...args: ${join(lists, " | ")}) => ReturnType<${body}>`;
  return {
    typeParameters,
    result: isComplete && result(),
    declared: generic(owner.file.type("Replaceable"), lists.length > 0 ? overloaded : body),
  };
}

export function overloadParameters({ file }: TypedClass, { head, parameters }: OverloadSyntax): Code {
  const { tokens } = file.model.syntax;
  let close = tokens.indexAt(parameters.at(-1)?.end ?? head.start + 1);
  while (!tokens.is(close, ")")) close++;
  return slice({ start: head.start, end: tokens.end(close) });
}

export function moveDocs({ file, model: { call } }: TypedClass): Code {
  const member = (call.kind !== "body" || call.overloads.length === 0) && call.syntax;
  const comment = member && commentBefore(file, member.start);
  if (!comment) return undefined;
  file.edits.replace({ start: comment.start, end: member.start }, "");
  return moved(comment);
}
