import { viewForTypes } from "@corinna/compiler";
import type { Range } from "@corinna/compiler";
import type { Field } from "@corinna/compiler/tooling";
import { OWN_FILE } from "@corinna/host";
import { viewOptionsFor } from "@corinna/host/checker/mapped-file";
import type { MappedFile } from "@corinna/host/checker/mapped-file";
import type { ts } from "@corinna/host/checker/typescript";
import { sitesOf } from "../view/sites.ts";
import type { Site } from "../view/sites.ts";
import { MEMBER_KEYWORDS, ROLE } from "../view/vocabulary.ts";
import type { Word } from "../view/vocabulary.ts";
import { mapChanges } from "./changes.ts";
import { nodeAt, toRange, toSpan, touches } from "./context.ts";
import type { Context, Feature } from "./context.ts";
import { withPlainTypes } from "./display.ts";
import { mentionAt, storageOf } from "./fields.ts";
import { describeField, describeWord } from "./hover.ts";

/** Tells our own entries from TypeScript's when their details are asked for. */
const OURS = "Corinna/";

/** Sorts with local variables and own members. */
const NEAR = "11";
const WITH_KEYWORDS = "15";

/** The rest of the runtime is for generated code. */
const PUBLIC_RUNTIME = ["meta", "checkArgs"];

/** An entry, and how to describe it. */
interface Offer {
  name: string;
  kind: ts.ScriptElementKind;
  sortText: string;
  describe(): Pick<ts.CompletionEntryDetails, "displayParts" | "documentation" | "tags"> | undefined;
}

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
      const site = word && siteBeingTyped(file, word);
      if (site) {
        const flags = { isGlobalCompletion: false, isMemberCompletion: true, isNewIdentifierLocation: true };
        return { ...flags, optionalReplacementSpan: toSpan(word), entries: offer(offersAt(context, file, site)) };
      }

      const offset = file ? cursorInView(file, position) : position;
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
      const offset = file ? cursorInView(file, position) : position;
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

/** What the word would be if it were finished. Any name will do for that, so it is one that is also an attribute. */
function siteBeingTyped({ source, path }: MappedFile, word: Range): Site | undefined {
  // In `field x:`, with no space, a type follows.
  if (
    /[\w$?]:$/.test(source.slice(Math.max(0, word.start - 2), word.start)) &&
    !/ :\w+:$/.test(source.slice(Math.max(0, word.start - 20), word.start))
  )
    return undefined;
  const options = viewOptionsFor(path);
  const { model } = viewForTypes(`${source.slice(0, word.start)}weak${source.slice(word.end)}`, options);
  return model && sitesOf(model.syntax, options).find(({ start, kind }) => start === word.start && kind !== "keyword");
}

/** A bare field is a member of `this` in the view, but more of a variable's name may follow. */
function cursorInView(file: MappedFile, position: number): number | undefined {
  // Where a type or value is still missing, the view has a stand-in that comes from no text.
  const missing = file.spans.find(
    ({ kind, sourceStart, sourceEnd }) =>
      kind === "generated" && position > 0 && sourceStart === position && sourceEnd === position,
  );
  const places = file.toView(position);
  const { offset, span } = places.find(({ span }) => span.start === span.end) ??
    places.find(({ span }) => span.sourceStart < position) ??
    places[0] ?? { offset: missing?.start };
  const use = mentionAt(file, position)?.use;
  if (!span || use?.spelling !== "bare") return offset;
  const before = file.spanAt(span.start - 1);
  const object = before.kind === "generated" && /[\w$]+\.$/.exec(file.text.slice(before.start, before.end));
  return object ? before.start + object.index : offset;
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

function wordOffer(context: Context, word: Word, sortText: string): Offer {
  const describe = (): ReturnType<Offer["describe"]> => describeWord(context, word);
  return { name: word.name, kind: context.ts.ScriptElementKind.keyword, sortText, describe };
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
  const words = keywords.has("constructor") ? MEMBER_KEYWORDS : keywords.has("class") ? [ROLE] : [];
  const isExpression = entries.some(({ name, kind }) => name === "undefined" && kind !== keyword);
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
    .filter(({ syntax }) => syntax.body.start < position && position < syntax.body.end)
    .flatMap(({ syntax, fields }) => {
      const member = syntax.members.find((each) => touches(each, position));
      const ordinary = syntax.ordinaryMembers.find((each) => touches(each, position));
      const hasNoInstance = member
        ? ("isCommon" in member && member.isCommon) ||
          member.kind === "default" ||
          (member.kind === "hook" && member.name.text.endsWith("ARGS"))
        : ordinary?.type === "StaticBlock" || !!ordinary?.static;
      return fields.filter(({ isCommon }) => isCommon || !hasNoInstance);
    });
  return [...new Map(fields.map((field) => [field.name.text, field])).values()];
}

function offersAt(context: Context, file: MappedFile, site: Site): Offer[] {
  const { ts, inner } = context;
  const checker = inner.getProgram()!.getTypeChecker();
  const words = site.words().map((word) => wordOffer(context, word, NEAR));
  const members = membersAt(context, file, site)
    .filter(({ name }) => !/^(?:[~#]|__[@#])/.test(name) && !words.some((word) => word.name === name))
    .map((symbol): Offer => {
      const isMethod = symbol.flags & ts.SymbolFlags.Method;
      const describe = (): ReturnType<Offer["describe"]> => ({
        displayParts: [
          { kind: "text", text: `${symbol.name}: ${checker.typeToString(checker.getTypeOfSymbol(symbol))}` },
        ],
        documentation: symbol.getDocumentationComment(checker),
      });
      // As a function, an editor would add parentheses.
      const kind = isMethod ? ts.ScriptElementKind.label : ts.ScriptElementKind.memberVariableElement;
      return { name: symbol.name, kind, sortText: WITH_KEYWORDS, describe };
    });
  return [...words, ...members];
}

function membersAt(context: Context, file: MappedFile, { kind, field, owner }: Site): ts.Symbol[] {
  const { ts, inner } = context;
  const checker = inner.getProgram()!.getTypeChecker();
  const membersOf = (type: ts.Type): ts.Symbol[] => checker.getApparentType(type.getNonNullableType()).getProperties();
  const offset = field ? storageOf(file, field.names[0]!) : owner && file.toView(owner.body.start)[0]?.offset;
  const node = offset === undefined ? undefined : nodeAt(context, file.path, offset);
  if (!node) return [];
  if (field) return membersOf(checker.getTypeAtLocation(node));

  const declaration = ts.findAncestor(node, ts.isClassLike);
  const symbol = declaration && checker.getTypeAtLocation(declaration).symbol;
  if (!symbol) return [];
  if (kind === "wrapped") {
    const isCallable = (member: ts.Symbol): boolean => checker.getTypeOfSymbol(member).getCallSignatures().length > 0;
    return membersOf(checker.getDeclaredTypeOfSymbol(symbol)).filter(isCallable);
  }
  const [signature] = checker.getTypeOfSymbol(symbol).getConstructSignatures();
  const isOwn = ({ declarations = [] }: ts.Symbol): boolean =>
    declarations.some((each) => ts.findAncestor(each, (above) => above === declaration));
  return signature ? membersOf(signature.getTypeParameterAtPosition(0)).filter((member) => !isOwn(member)) : [];
}
