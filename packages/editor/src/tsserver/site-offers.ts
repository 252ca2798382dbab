// What is offered where a word is chosen from a list of ours, as in `:handles(` or `NEWARGS (`.
import type { ClassSyntax, Range } from "@corinna/compiler";
import { isIdentifierName } from "@corinna/compiler/tooling";
import type { ClassModel } from "@corinna/compiler/tooling";
import type { MappedFile } from "@corinna/host/checker/mapped-file";
import type { ts } from "@corinna/host/checker/typescript";
import { declaredArguments, positionsIn } from "../view/argument-names.ts";
import type { Site } from "../view/sites.ts";
import type { Word } from "../view/vocabulary.ts";
import { checkerOf, nodeAt } from "./context.ts";
import type { Context } from "./context.ts";
import { mentionAt, storageOf } from "./fields.ts";
import { declarationOf, inheritedArguments, typesAbove } from "./hierarchy.ts";
import { describeField, describeWord } from "./hover.ts";

/** Sorts with local variables and own members. */
export const NEAR = "11";
export const WITH_KEYWORDS = "15";

/** An entry, and how to describe it. */
export interface Offer {
  name: string;
  kind: ts.ScriptElementKind;
  sortText: string;
  describe(): Pick<ts.CompletionEntryDetails, "displayParts" | "documentation" | "tags"> | undefined;
}

export function wordOffer(context: Context, word: Word, sortText: string): Offer {
  const describe = (): ReturnType<Offer["describe"]> => describeWord(context, word);
  return { name: word.name, kind: context.ts.ScriptElementKind.keyword, sortText, describe };
}

/** `site` and `finished` are from the source with its word finished, so their offsets hold only up to that word. */
export function offersAt(context: Context, file: MappedFile, site: Site, finished: ClassModel | undefined): Offer[] {
  const isPosition = site.kind === "position";
  const offers = [
    ...site.words().map((word) => wordOffer(context, word, NEAR)),
    ...(finished && (isPosition || site.kind === "returned") ? ownArguments(context, file, finished) : []),
    ...symbolsAt(context, file, site).map((symbol) => symbolOffer(context, symbol, site)),
  ];
  const others = isPosition ? positionsIn(site.owner!).filter(({ start }) => start !== site.start) : [];
  const taken = new Set(others.map(({ text }) => spelt(text)));
  return offers.filter(({ name }) => !taken.has(name) && taken.add(name));
}

function spelt(name: string): string {
  return isIdentifierName(name) ? name : JSON.stringify(name);
}

function ownArguments(context: Context, file: MappedFile, owner: ClassModel): Offer[] {
  return declaredArguments(owner).map(({ text }) => {
    const field = modelOf(file, owner.syntax)?.fields.find(({ paramNames }) =>
      paramNames.some((name) => name.text === text),
    );
    const describe: Offer["describe"] = () => field && describeField(context, file, mentionAt(file, field.name.start)!);
    return { name: spelt(text), kind: context.ts.ScriptElementKind.memberVariableElement, sortText: NEAR, describe };
  });
}

function symbolOffer(context: Context, symbol: ts.Symbol, { kind }: Site): Offer {
  const { ScriptElementKind, SymbolFlags } = context.ts;
  const checker = checkerOf(context);
  return {
    name: kind === "trusted" ? symbol.name : spelt(symbol.name),
    // As a function, an editor would add parentheses.
    kind: symbol.flags & SymbolFlags.Method ? ScriptElementKind.label : ScriptElementKind.memberVariableElement,
    sortText: WITH_KEYWORDS,
    describe: () => ({
      displayParts: [
        { kind: "text", text: `${symbol.name}: ${checker.typeToString(checker.getTypeOfSymbol(symbol))}` },
      ],
      documentation: symbol.getDocumentationComment(checker),
    }),
  };
}

function modelOf({ model }: MappedFile, { keyword }: ClassSyntax): ClassModel | undefined {
  return model?.classes.find(({ syntax }) => syntax.keyword.start === keyword.start);
}

function symbolsAt(context: Context, file: MappedFile, { kind, field, owner }: Site): ts.Symbol[] {
  const checker = checkerOf(context);
  const membersOf = (type: ts.Type): ts.Symbol[] => checker.getApparentType(type.getNonNullableType()).getProperties();
  const isVisible = ({ name }: ts.Symbol): boolean => !/^(?:[~#]|__[@#])/.test(name);
  if (field) return typesOfStorage(context, file, field.names[0]!).flatMap(membersOf).filter(isVisible);
  const model = owner && modelOf(file, owner);
  if (!model) return [];
  if (kind !== "method" && kind !== "trusted") return inheritedArguments(context, file, model);

  const instanceOf = (type: ts.Type): ts.Type[] => type.getConstructSignatures().map((each) => each.getReturnType());
  const inherited = typesAbove(context, file, model).flatMap(instanceOf).flatMap(membersOf);
  // In the view, a trusted member is a property whose key is the string "#name".
  if (kind === "trusted") return inherited.filter(({ name, escapedName }) => name[0] === "#" && name === escapedName);
  const isCallable = (member: ts.Symbol): boolean => checker.getTypeOfSymbol(member).getCallSignatures().length > 0;
  return [...ownInstanceTypes(context, file, model).flatMap(membersOf), ...inherited]
    .filter(isVisible)
    .filter(isCallable);
}

function typesOfStorage(context: Context, file: MappedFile, name: Range): ts.Type[] {
  const offset = storageOf(file, name);
  const node = offset === undefined ? undefined : nodeAt(context, file.path, offset);
  return node ? [checkerOf(context).getTypeAtLocation(node)] : [];
}

function ownInstanceTypes(context: Context, file: MappedFile, owner: ClassModel): ts.Type[] {
  const checker = checkerOf(context);
  const declaration = declarationOf(context, file, owner);
  const symbol = declaration && checker.getTypeAtLocation(declaration).symbol;
  return symbol ? [checker.getDeclaredTypeOfSymbol(symbol)] : [];
}
