import { viewForTypes } from "@corinna/compiler";
import type { Range } from "@corinna/compiler";
import { CHECKS, fieldsInList } from "@corinna/compiler/tooling";
import type { ClassModel, Field } from "@corinna/compiler/tooling";
import { OWN_FILE } from "@corinna/host";
import { viewOptionsFor } from "@corinna/host/checker/mapped-file";
import type { MappedFile } from "@corinna/host/checker/mapped-file";
import type { ts } from "@corinna/host/checker/typescript";
import { membersOf } from "../stand-in/ranges.ts";
import { namesCheckedAsValues } from "../view/checked-names.ts";
import { newNamesOf, sitesOf } from "../view/sites.ts";
import { AFTER_CLASS_PARAMETERS, FIELD, keywordsAfter, MEMBER_KEYWORDS, ROLE } from "../view/vocabulary.ts";
import type { Word } from "../view/vocabulary.ts";
import { mapChanges } from "./changes.ts";
import { nodeAt, toRange, toSpan, touches } from "./context.ts";
import type { Context, Feature } from "./context.ts";
import { withPlainTypes } from "./display.ts";
import { mentionAt } from "./fields.ts";
import { describeField } from "./hover.ts";
import { NEAR, offersAt, WITH_KEYWORDS, wordOffer } from "./site-offers.ts";
import type { Offer } from "./site-offers.ts";

/** Tells our own entries from TypeScript's when their details are asked for. */
const OURS = "Corinna/";

/** The rest of the runtime is for generated code. */
const PUBLIC_RUNTIME = ["meta", "checkArgs", "ArgumentsOf"];

/** The user may be typing a name that is not in a list of ours, so no comma or bracket may accept an entry. */
const NEVER_COMMITTED = {
  isGlobalCompletion: false,
  isMemberCompletion: true,
  isNewIdentifierLocation: true,
  defaultCommitCharacters: [],
};

export function completion(context: Context): Feature {
  const { ts, inner, fileOf } = context;
  /** An editor asks for details only of the list that it got last. */
  let offered: Offer[] = [];

  const offer = (offers: Offer[]): ts.CompletionEntry[] =>
    (offered = offers).map(({ name, kind, sortText }) => ({ name, kind, sortText, source: OURS }));

  return {
    getCompletionsAtPosition(fileName, position, options, formatting) {
      const file = fileOf(fileName);
      const word = file && wordAround(file.source, position);
      const own = word && offersForWord(context, file, word);
      if (own) return { ...NEVER_COMMITTED, optionalReplacementSpan: toSpan(word), entries: offer(own) };

      const offset = file ? cursorInView(context, file, position) : position;
      if (offset === undefined) return undefined;
      const result = inner.getCompletionsAtPosition(fileName, offset, { ...options, includeSymbol: true }, formatting);
      if (!result) return undefined;
      const shown = result.entries.filter((entry) => !isGenerated(context, entry));
      const offers = file || OWN_FILE.test(fileName) ? offersBeside(context, shown, file, position) : [];
      const taken = new Set(offers.map(({ name }) => name));
      const inSource = (span: ts.TextSpan | undefined): ts.TextSpan | undefined => {
        if (!file || !span) return span;
        const range = file.toSource(toRange(span));
        return toSpan(range && touches(range, position) ? range : word!);
      };
      const entries = shown
        .filter(({ name, hasAction }) => hasAction || !taken.has(name.replace(/^#/, "")))
        .map(({ symbol, ...entry }) => ({
          ...entry,
          ...(options?.includeSymbol && { symbol }),
          replacementSpan: inSource(entry.replacementSpan),
        }));
      const optionalReplacementSpan = inSource(result.optionalReplacementSpan);
      return { ...result, optionalReplacementSpan, entries: [...offer(offers), ...entries] };
    },

    getCompletionEntryDetails(fileName, position, name, formatting, source, ...rest) {
      if (source === OURS) {
        const { kind = ts.ScriptElementKind.unknown, describe } = offered.find((each) => each.name === name) ?? {};
        return { name, displayParts: [], ...describe?.(), kind, kindModifiers: "" };
      }
      const file = fileOf(fileName);
      // A check needs the name's value, so its import must not be of the type alone.
      const asValue = file && source !== undefined ? checkedCopiesOf(context, file, position)[0] : undefined;
      const offset = asValue ?? (file ? cursorInView(context, file, position) : position);
      if (offset === undefined) return undefined;
      const details = withPlainTypes(
        context,
        () => inner.getCompletionEntryDetails(fileName, offset, name, formatting, source, ...rest),
        ({ displayParts }) => displayParts,
      );
      const codeActions = details?.codeActions?.flatMap((action) => {
        const changes = mapChanges(context, action.changes);
        return changes ? [{ ...action, changes }] : [];
      });
      return details && { ...details, codeActions };
    },
  };
}

function wordAround(source: string, position: number): Range {
  const isLetter = (character = ""): boolean => /[\p{ID_Continue}$#]/u.test(character);
  let [start, end] = [position, position];
  while (isLetter(source[start - 1])) start--;
  while (isLetter(source[end])) end++;
  return { start, end };
}

/**
 * What the word would be if it were finished. Any name will do for that, so it is one that is also an attribute.
 * Undefined where TypeScript knows best.
 */
function offersForWord(context: Context, file: MappedFile, word: Range): Offer[] | undefined {
  const { source, path } = file;
  const before = source.slice(source.lastIndexOf("\n", word.start - 1) + 1, word.start);
  // In `field x:`, with no space, a type follows.
  if (/[\w$?]:$/.test(before) && !/ :\w+:$/.test(before)) return undefined;
  const keywords = keywordsAt(file, word, before);
  if (keywords.length > 0) return keywords.map((each) => wordOffer(context, each, NEAR));

  const options = viewOptionsFor(path);
  const finished = /(?:^|[\s;{}])trust\s+(?:#[\w$]+\s*,\s*)*$/.test(before) ? "#weak" : "weak";
  const { model } = viewForTypes(source.slice(0, word.start) + finished + source.slice(word.end), options);
  if (!model) return undefined;
  const site = sitesOf(model.syntax, options).find(({ start, kind }) => start === word.start && kind !== "keyword");
  const owner = model.classes.find(({ syntax }) => syntax === site?.owner);
  if (site) return offersAt(context, file, site, owner);
  return newNamesOf(model.syntax).some(({ start }) => start === word.start) ? [] : undefined;
}

/** The keywords that the token before a word calls for. `before` is the line up to the word. */
function keywordsAt({ model }: MappedFile, word: Range, before: string): readonly Word[] {
  if (!model) return [];
  const { tokens, classes } = model.syntax;
  const previous = tokens.indexAt(word.start) - 1;
  const followsList = classes.some(({ classParameters }) => classParameters?.end === tokens.end(previous));
  if (followsList && tokens.is(previous, ")")) return AFTER_CLASS_PARAMETERS;
  // The first word of a member may be followed by a name, or by another keyword.
  const first = /(?:^|[;{}])[ \t]*(?:common +)?(\w+) +$/.exec(before)?.[1];
  return first && model.classes.some((owner) => isInBody(owner, word.start)) ? keywordsAfter(first) : [];
}

/** A bare field is a member of `this` in the view, but more of a variable's name may follow. */
function cursorInView(context: Context, file: MappedFile, position: number): number | undefined {
  // Where a type or value is still missing, the view has a stand-in that comes from no text.
  const missing = file.spans.find(
    ({ kind, sourceStart, sourceEnd }) =>
      kind === "generated" && position > 0 && sourceStart === position && sourceEnd === position,
  );
  const asValues = checkedCopiesOf(context, file, position);
  const places = file.toView(position).filter(({ offset }) => !asValues.includes(offset));
  const { offset, span } = places.find(({ span }) => span.start === span.end) ??
    places.find(({ span }) => span.sourceStart < position) ??
    places[0] ?? { offset: missing?.start ?? nearGap(file, position) };
  const use = mentionAt(file, position)?.use;
  if (!span || use?.spelling !== "bare") return offset;
  const before = file.spanAt(span.start - 1);
  const object = before.kind === "generated" && /[\w$]+\.$/.exec(file.text.slice(before.start, before.end));
  return object ? before.start + object.index : offset;
}

/** Where the view uses a name from a checked field's type as a value. */
function checkedCopiesOf(context: Context, file: MappedFile, position: number): number[] {
  if (!file.model || !namesCheckedAsValues(file.model).some((name) => touches(name, position))) return [];
  const isValue = (offset: number): boolean =>
    !context.ts.findAncestor(nodeAt(context, file.path, offset - 1), context.ts.isTypeNode);
  return file
    .toView(position)
    .map(({ offset }) => offset)
    .filter(isValue);
}

/** The view has no place for a gap in a list, as in `:isa(A, )`. The same names are in sight at the one given. */
function nearGap(file: MappedFile, position: number): number | undefined {
  const { syntax } = file.model?.classes.findLast((owner) => touches(owner.syntax.node, position)) ?? {};
  if (!syntax || !/[(,]$/.test(file.source.slice(syntax.node.start, position).trimEnd())) return undefined;
  const member = syntax.members.find((each) => touches(each, position));
  const near = member?.kind === "method" && member.body ? member.body.end - 1 : syntax.node.start;
  return file.toView(near).at(-1)?.offset;
}

function isGenerated({ fileOf }: Context, { name, kind, symbol, data }: ts.CompletionEntry): boolean {
  if (/^"?~/.test(name) && symbol?.name.startsWith("~")) return true;
  if (
    /(?:^|\/)corinna\/runtime$/.test(data?.moduleSpecifier ?? "") ||
    /\/dist\/runtime\.d\.[cm]ts$/.test(data?.fileName ?? "")
  ) {
    return !PUBLIC_RUNTIME.includes(name);
  }
  const declaration = symbol?.declarations?.[0];
  const file = declaration && fileOf(declaration.getSourceFile().fileName);
  if (!file) return false;
  const place = (declaration as ts.NamedDeclaration).name?.getStart();
  if (place === undefined || file.spanAt(place).kind === "copied") return false;
  if (name.startsWith("#")) return !file.isOwnName(name);
  // A public member is there to be used. A variable of ours is not, and the bare fields are offered apart.
  const isVariable = !/^(?:property|method|getter|setter|JSX attribute)$/.test(kind);
  return isVariable && file.spanAt(place).kind === "generated";
}

/** Our keywords where TypeScript offers the nearest of its own, and bare fields where it offers variables. */
function offersBeside(
  context: Context,
  entries: ts.CompletionEntry[],
  file: MappedFile | undefined,
  position: number,
): Offer[] {
  const { keyword, memberVariableElement } = context.ts.ScriptElementKind;
  const keywords = new Set(entries.filter(({ kind }) => kind === keyword).map(({ name }) => name));
  const isExpression = entries.some(({ name, kind }) => name === "undefined" && kind !== keyword);
  const statements = file?.model?.classes.some((owner) => hasInstanceAt(owner, position)) ? [ROLE, FIELD] : [ROLE];
  const words = keywords.has("constructor") ? MEMBER_KEYWORDS : keywords.has("class") ? statements : [];
  const locals = new Set(entries.filter(({ kind }) => /^(?:parameter|local )/.test(kind)).map(({ name }) => name));
  const fields = file && isExpression ? fieldsInScope(file, position).filter(({ name }) => !locals.has(name.text)) : [];
  return [
    ...words.map((word) => wordOffer(context, word, WITH_KEYWORDS)),
    ...fields.map((field) => ({
      name: field.name.text,
      kind: memberVariableElement,
      sortText: NEAR,
      describe: () => describeField(context, file!, { ...field.name, field }),
    })),
  ];
}

function fieldsInScope({ model }: MappedFile, position: number): Field[] {
  const fields = (model?.classes ?? [])
    .filter((owner) => isInBody(owner, position))
    .flatMap((owner) =>
      hasInstanceAt(owner, position) ? owner.fields : owner.fields.filter(({ isCommon }) => isCommon),
    );
  return [...new Map(fields.map((field) => [field.name.text, field])).values()];
}

/** The attributes of a `field` item see the other fields, as those in the body do. */
function isInBody({ syntax }: ClassModel, position: number): boolean {
  const attributes = fieldsInList(syntax).flatMap((field) => field.attributes);
  return (
    (syntax.body.start < position && position < syntax.body.end) || attributes.some((each) => touches(each, position))
  );
}

function hasInstanceAt(owner: ClassModel, position: number): boolean {
  if (!isInBody(owner, position)) return false;
  const member = membersOf(owner.syntax).find((each) => touches(each, position));
  const ordinary = owner.syntax.ordinaryMembers.find((each) => touches(each, position));
  if (!member) return ordinary?.type !== "StaticBlock" && !ordinary?.static;
  if ("name" in member) return member.kind === "hook" && !member.name.text.endsWith("ARGS");
  if (member.kind === "trust" || member.isCommon) return false;
  return !member.attributes.some((attribute) => touches(attribute, position) && CHECKS.has(attribute.name.text));
}
