import { positionNames } from "../../analyze/call.ts";
import type { ClassModel } from "../../analyze/model.ts";
import { waits } from "../../analyze/model.ts";
import { returnedNames } from "../../analyze/results.ts";
import type { Name, PositionsSyntax } from "../../parse/syntax.ts";
import type { Planning } from "../context.ts";
import type { Claim } from "../plan.ts";
import { planNamedArguments } from "./named.ts";
import type {
  NamedArgument,
  NamedArguments,
  NewArgs,
  Position,
  PositionNames,
  PublicParameters,
  PublicSignature,
} from "./plan.ts";

export function planPublicSignature(planning: Planning, claims: Claim[]): PublicSignature {
  const { model } = planning;
  const named = planNamedArguments(planning, claims);
  const waiting = whetherItWaits(planning, model);
  return {
    parameters: planParameters(model, named),
    named,
    newArgs: planNewArgs(model),
    supplied: suppliedNames(model),
    visibility: visibilityOf(planning) ?? (waiting === "yes" && !model.syntax.isRole ? "protected" : undefined),
    waits: waiting,
  };
}

function planParameters({ call, parentArguments, roles }: ClassModel, named: NamedArguments): PublicParameters {
  if (call.kind === "constructor" || call.kind === "parameters") return { kind: "written" };
  if (call.kind === "body") return call;
  if (call.kind === "positions") return ownPositions(call.syntax, named) ?? positionsOf(call.syntax);
  if (call.kind === "relay" && roles.length === 0) return { kind: "relay" };
  const { inherited, own, choices } = named;
  if (!inherited) {
    const needs = (way: NamedArgument[]): boolean => way.some(({ isRequired }) => isRequired);
    return { kind: "named", isOptional: !needs(own) && !choices.some((ways) => ways.every(needs)) };
  }
  const mayInherit = parentArguments.kind === "list" ? parentArguments.mayBeNamed : parentArguments.kind !== "none";
  return mayInherit && !call.syntax ? { kind: "inherited", mayRelay: inherited.fromParent } : { kind: "named" };
}

function positionsOf({ names, rest, options }: PositionsSyntax): { kind: "positions" } & PositionNames {
  return { kind: "positions", names, rest: rest?.name, takesOthers: !!options };
}

/** Undefined if an ancestor takes a position or might take another name, or if a value has several ways in. */
function ownPositions({ names, rest, options }: PositionsSyntax, named: NamedArguments): PublicParameters | undefined {
  const { own, choices, takesRest, inherited } = named;
  const takersOf = ({ text }: Name): NamedArgument[] => own.filter(({ name }) => name.text === text);
  const areOwn = [...names, ...(rest ? [rest.name] : [])].every((name) => takersOf(name).length > 0);
  if (
    !areOwn ||
    choices.length > 0 ||
    takesRest ||
    (options && (named.ignoresOthers || inherited?.fromParent || inherited?.fromRoles))
  )
    return undefined;

  const others = options && own.filter(({ name }) => !names.some(({ text }) => text === name.text));
  const isNeeded = (name: Name): boolean => takersOf(name).some(({ isRequired }) => isRequired);
  const count = others?.some(({ isRequired }) => isRequired) ? names.length : names.findLastIndex(isNeeded) + 1;
  const position = (name: Name, index: number): Position => ({
    name,
    takers: takersOf(name),
    presence: index >= count ? "optional" : isNeeded(name) ? "required" : "may be undefined",
  });
  return {
    kind: "ownPositions",
    positions: names.map(position),
    rest: rest && position(rest.name, names.length),
    others,
  };
}

function planNewArgs({ call, parentArguments, syntax }: ClassModel): NewArgs | undefined {
  if (call.kind === "positions") return positionsOf(call.syntax);
  if (call.kind === "body") return { kind: "body" };
  if (call.syntax) return { kind: "none" };
  if (parentArguments.kind !== "list" || !syntax.node.superClass) return undefined;
  return { kind: parentArguments.mayBeNamed ? "parent's body" : "none" };
}

function suppliedNames(model: ClassModel): string[] | undefined {
  if (model.call.kind === "body") return returnedNames(model.call.syntax.body);
  if (model.call.kind !== "positions") return undefined;
  return model.call.syntax.options ? undefined : positionNames(model).map(({ text }) => text);
}

function whetherItWaits(planning: Planning, model: ClassModel): PublicSignature["waits"] {
  if (waits(model)) return "yes";
  const { file } = planning;
  const { superClass } = model.syntax.node;
  const ofParent = (): PublicSignature["waits"] => {
    if (model.knownParent) return whetherItWaits(planning, model.knownParent);
    const isGlobal = superClass?.type === "Identifier" && !file.boundNames.has(superClass.name);
    return !superClass || isGlobal ? "no" : "if an ancestor does";
  };
  const verdict = ofParent();
  return verdict === "no" && model.roles.length > 0 ? "if an ancestor does" : verdict;
}

/** A type cannot carry a visibility, so only that of a parent in the same file is inherited. */
function visibilityOf({ file, model }: Planning): string | undefined {
  const parentOf = ({ syntax: { node } }: ClassModel): ClassModel | undefined => {
    const name = node.superClass?.type === "Identifier" && node.superClass.name;
    const found = name ? file.classes.filter(({ syntax }) => syntax.name?.text === name) : [];
    return found.length === 1 && found[0]!.syntax.node.end <= node.start ? found[0] : undefined;
  };
  for (let each: ClassModel | undefined = model; each; each = parentOf(each)) {
    if (each.call.syntax) return each.call.syntax.visibility?.text;
    if (each.parentArguments.kind === "list" || each.ownConstructor || each.call.kind === "parameters") break;
  }
  return undefined;
}
