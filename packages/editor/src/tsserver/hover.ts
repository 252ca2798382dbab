import type { Attribute } from "@corinna/compiler";
import type { MappedFile } from "@corinna/host/checker/mapped-file";
import type { ts } from "@corinna/host/checker/typescript";
import type { Word } from "../view/vocabulary.ts";
import { toRange, toSpan, touches } from "./context.ts";
import type { Context, Feature } from "./context.ts";
import { withPlainTypes } from "./display.ts";
import { mentionAt, siteAt, storageOf } from "./fields.ts";
import type { Mention } from "./fields.ts";
import { declarationOf } from "./hierarchy.ts";

type Description = Pick<ts.QuickInfo, "kind" | "kindModifiers" | "documentation" | "tags"> & {
  displayParts: ts.SymbolDisplayPart[];
};

export function hover(context: Context): Feature {
  const { inner, volar, fileOf } = context;
  const infoAt: typeof inner.getQuickInfoAtPosition = (...request) =>
    withPlainTypes(
      context,
      () => inner.getQuickInfoAtPosition(...request),
      ({ displayParts }) => displayParts,
    );
  return {
    getSignatureHelpItems: (...request) =>
      withPlainTypes(
        context,
        () => volar.getSignatureHelpItems(...request) ?? helpInEmptySuper(context, ...request),
        ({ items }) =>
          items.flatMap((item) => [
            ...item.parameters.flatMap(({ displayParts }) => displayParts),
            ...item.suffixDisplayParts,
          ]),
      ),

    getQuickInfoAtPosition(fileName, position, ...rest) {
      const file = fileOf(fileName);
      if (!file) return infoAt(fileName, position, ...rest);

      const site = siteAt(file, position);
      // A plain parameter may be called `field`.
      const word =
        site?.kind === "item"
          ? undefined
          : site?.words().find(({ name }) => name === file.source.slice(site.start, site.end));
      if (word) return { ...describeWord(context, word), textSpan: toSpan(site!) };
      const mention = mentionAt(file, position);
      const ofField = mention && describeField(context, file, mention);
      if (ofField) return { ...ofField, textSpan: toSpan(mention) };

      for (const { offset } of file.toView(position)) {
        const info = infoAt(fileName, offset, ...rest);
        const range = info && file.toSource(toRange(info.textSpan));
        if (!range) continue;
        const { start, end } = toRange(info.textSpan);
        const [generated, written] = [file.text.slice(start, end), file.source.slice(range.start, range.end)];
        // A class that needs a second name has its own after a `_`.
        const inOwnWords = (text: string): string =>
          text === generated ? written : file.hasGeneratedName(text) ? text.replace(/^_/, "") : text;
        const displayParts = info.displayParts?.map((part) => ({ ...part, text: inOwnWords(part.text) }));
        const isRole = file.model?.classes.some(({ syntax }) => syntax.isRole && syntax.name?.start === range.start);
        if (isRole) displayParts?.splice(0, 1, { kind: "keyword", text: "role" });
        return { ...info, displayParts, textSpan: toSpan(range) };
      }
      return undefined;
    },
  };
}

/** In `:super()`, no text of the user's leads to the call in the view. */
function helpInEmptySuper(
  context: Context,
  ...[fileName, position]: Parameters<ts.LanguageService["getSignatureHelpItems"]>
): ts.SignatureHelpItems | undefined {
  const { ts, inner, fileOf } = context;
  const file = fileOf(fileName);
  const isInSuper = ({ name, inside }: Attribute): boolean =>
    name.text === "super" && !!inside && touches(inside, position);
  const owner = file?.model?.classes.find(({ syntax }) => syntax.attributes.some(isInSuper));
  const constructor = owner && declarationOf(context, file!, owner)?.members.findLast(ts.isConstructorDeclaration);
  const call = constructor?.body?.statements
    .flatMap((statement) => (ts.isExpressionStatement(statement) ? statement.expression : []))
    .filter(ts.isCallExpression)
    .find(({ expression }) => expression.kind === ts.SyntaxKind.SuperKeyword);
  const help = call && inner.getSignatureHelpItems(fileName, call.arguments.pos, undefined);
  return help && { ...help, applicableSpan: { start: position, length: 0 } };
}

export function describeWord({ ts }: Context, { example, meaning }: Word): Description {
  return {
    kind: ts.ScriptElementKind.keyword,
    kindModifiers: "",
    displayParts: [{ kind: "text", text: example }],
    documentation: [{ kind: "text", text: meaning }],
  };
}

/** As `(field) Book.title: string`, whatever the view stores it in or reads it through. */
export function describeField(
  { ts, inner }: Context,
  file: MappedFile,
  { field, start }: Mention,
): Description | undefined {
  const infosAt = (offset: number): ts.QuickInfo[] =>
    file.toView(offset).flatMap((place) => inner.getQuickInfoAtPosition(file.path, place.offset) ?? []);
  const isData = ({ kind }: ts.QuickInfo): boolean => kind !== ts.ScriptElementKind.memberFunctionElement;
  // At a use, the type may be narrowed.
  const atUse = start === field.name.start ? undefined : infosAt(start)[0];
  const storage = storageOf(file, field.name);
  const info =
    atUse && isData(atUse)
      ? atUse
      : storage === undefined
        ? undefined
        : inner.getQuickInfoAtPosition(file.path, storage);
  const colon = info?.displayParts?.findIndex(({ text }) => text === ":") ?? -1;
  if (colon < 0) return undefined;

  const keyword = field.kind === "field" && field.isCommon ? "common" : "field";
  const owner = field.kind === "field" && field.owner.syntax.name?.text;
  const head = [
    { kind: "text", text: `(${keyword}) ` },
    ...(owner
      ? [
          { kind: "className", text: owner },
          { kind: "punctuation", text: "." },
        ]
      : []),
    { kind: "propertyName", text: field.name.text },
  ];
  const { documentation, tags } =
    infosAt(field.name.start).find((each) => each.documentation?.length || each.tags?.length) ?? {};
  const displayParts = [...head, ...info!.displayParts!.slice(colon)];
  return { kind: ts.ScriptElementKind.memberVariableElement, kindModifiers: "", displayParts, documentation, tags };
}
