// TypeScript's quick fixes for members, in Corinna's spelling. Its own would write `override` before `method`.
import type { FieldSyntax, MethodSyntax, Range } from "@corinna/compiler";
import type { ClassModel } from "@corinna/compiler/tooling";
import type { MappedFile } from "@corinna/host/checker/mapped-file";
import type { ts } from "@corinna/host/checker/typescript";
import { membersOf } from "../stand-in/ranges.ts";
import { checkerOf, insertion, nodeAt, toSpan, touches } from "./context.ts";
import type { Context } from "./context.ts";
import { startingValue } from "./starting-value.ts";

const NEEDS_OVERRIDE = new Set([4114, 4116]);
const OVERRIDES_NOTHING = new Set([4112, 4113, 4117]);
const NO_INITIALIZER = 2564;
const NO_SUPER_CALL = 2377;

/** The names by which TypeScript makes each fix in a whole file. With them, that takes in our members too. */
const FIX_ALL = {
  override: { fixId: "fixAddOverrideModifier", fixAllDescription: "Add all missing 'override' modifiers" },
  noOverride: { fixId: "fixRemoveOverrideModifier", fixAllDescription: "Remove all unnecessary 'override' modifiers" },
  initializer: {
    fixId: "addMissingPropertyInitializer",
    fixAllDescription: "Add initializers to all uninitialized properties",
  },
  undefined: {
    fixId: "addMissingPropertyUndefinedType",
    fixAllDescription: "Add undefined type to all uninitialized properties",
  },
  assertion: {
    fixId: "addMissingPropertyDefiniteAssignmentAssertions",
    fixAllDescription: "Add definite assignment assertions to all uninitialized properties",
  },
};

export interface Fix extends Pick<ts.CodeFixAction, "description" | "fixId" | "fixAllDescription"> {
  textChanges: ts.TextChange[];
}

/** `place` is where the user sees the checker's error. */
export function memberFixes(context: Context, file: MappedFile, error: ts.Diagnostic, place: Range): Fix[] {
  if (error.code === NO_SUPER_CALL) return superCallFixes(file, place);
  const { owner, member } = memberAt(file, place.start) ?? {};
  if (!member) return [];
  const override = member.attributes.find(({ name }) => name.text === "override");

  if (NEEDS_OVERRIDE.has(error.code) && !override) {
    const textChanges = [insertion(headEnd(file, member), " :override")];
    return [{ description: "Add ':override'", ...FIX_ALL.override, textChanges }];
  }
  if (OVERRIDES_NOTHING.has(error.code) && override) {
    const span = toSpan({ start: endOfTokenBefore(file, override.start), end: override.end });
    return [{ description: "Remove ':override'", ...FIX_ALL.noOverride, textChanges: [{ span, newText: "" }] }];
  }
  if (error.code !== NO_INITIALIZER || member.kind !== "field" || !member.type) return [];
  const type = checkerOf(context).getTypeAtLocation(nodeAt(context, file.path, error.start!)!);
  return initializerFixes(file, owner!, member, startingValue(context, type));
}

/** TypeScript's own writes the whole body again, with what the view has added to it. */
function superCallFixes({ model }: MappedFile, { start }: Range): Fix[] {
  const { body } =
    model?.classes.find(({ ownConstructor }) => ownConstructor?.key.start === start)?.ownConstructor ?? {};
  if (!body) return [];
  const gap = /^\r?\n[ \t]*/.exec(model!.syntax.source.slice(body.start! + 1, body.end!))?.[0] ?? " ";
  return [{ description: "Add missing 'super()' call", textChanges: [insertion(body.start! + 1, `${gap}super();`)] }];
}

function initializerFixes(file: MappedFile, owner: ClassModel, field: FieldSyntax, value: string | undefined): Fix[] {
  const { names, typeNode } = field;
  const type = field.type!;
  const subject = `field '${names.map(({ text }) => text).join(", ")}'`;
  const annotation = typeNode?.type === "TSTypeAnnotation" ? typeNode.typeAnnotation : typeNode;
  const optional = /Function|Constructor|Conditional/.test(annotation?.type ?? "")
    ? [insertion(type.start, "("), insertion(type.end, ") | undefined")]
    : [insertion(type.end, " | undefined")];
  const takesNamed = !owner.ownConstructor && !owner.syntax.classParameters;
  const fixes: (Fix | false)[] = [
    takesNamed && { description: `Add ':param' to ${subject}`, textChanges: [insertion(type.end, " :param")] },
    value !== undefined && {
      description: `Add initializer to ${subject}`,
      ...FIX_ALL.initializer,
      textChanges: [insertion(headEnd(file, field), ` = ${value}`)],
    },
    { description: `Add 'undefined' type to ${subject}`, ...FIX_ALL.undefined, textChanges: optional },
    {
      description: `Add definite assignment assertion to ${subject}`,
      ...FIX_ALL.assertion,
      textChanges: [insertion(names.at(-1)!.end, "!")],
    },
  ];
  return fixes.filter((fix) => fix !== false);
}

/** The field or method in whose head an offset is. */
export function memberAt(
  { model }: MappedFile,
  offset: number,
): { owner: ClassModel; member: FieldSyntax | MethodSyntax } | undefined {
  const owner = model?.classes.findLast(({ syntax }) => touches(syntax.node, offset));
  const member = owner && membersOf(owner.syntax).findLast((each) => touches(each, offset));
  if (member?.kind !== "field" && member?.kind !== "method") return undefined;
  return offset <= (tailOf(member)?.start ?? member.end) ? { owner: owner!, member } : undefined;
}

function tailOf(member: FieldSyntax | MethodSyntax): Range | undefined {
  return member.kind === "method" ? member.body : (member.initializer ?? member.item?.default)?.operatorRange;
}

/** Where one more attribute goes. */
function headEnd(file: MappedFile, member: FieldSyntax | MethodSyntax): number {
  const end = file.source[member.end - 1] === ";" ? member.end - 1 : member.end;
  return endOfTokenBefore(file, tailOf(member)?.start ?? end);
}

function endOfTokenBefore({ model }: MappedFile, offset: number): number {
  const { tokens } = model!.syntax;
  return tokens.end(tokens.indexAt(offset) - 1);
}
