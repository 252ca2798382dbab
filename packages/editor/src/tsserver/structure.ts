// What follows the layout of a file: outline, folding, formatting and the order of imports. A view moves code about,
// so these read the stand-in, which keeps it in place.
import type { ClassSyntax, MemberSyntax, Range } from "@corinna/compiler";
import { contains } from "@corinna/compiler/tooling";
import type { MappedFile } from "@corinna/host/checker/mapped-file";
import { ONE_FILE_ALONE, scriptKindOf } from "@corinna/host/checker/own-files";
import type { ts, TypeScript } from "@corinna/host/checker/typescript";
import { StandIn } from "../stand-in/index.ts";
import { membersOf, namesOf } from "../stand-in/ranges.ts";
import { toRange, toSpan } from "./context.ts";
import type { Context, Feature } from "./context.ts";

interface Layout {
  file: MappedFile;
  standIn: StandIn;
  service: ts.LanguageService;
}

/** These look only at the text near a position, so the source itself will do. */
const ON_SOURCE = [
  "getBraceMatchingAtPosition",
  "isValidBraceCompletionAtPosition",
  "getSpanOfEnclosingComment",
  "getTodoComments",
  "toggleLineComment",
  "toggleMultilineComment",
  "commentSelection",
  "uncommentSelection",
] as const;

export function structure({ ts, inner, fileOf }: Context): Feature {
  const layouts = new WeakMap<MappedFile, Layout>();
  const layoutOf = (fileName: string): Layout | undefined => {
    const file = fileOf(fileName);
    if (!file?.model) return undefined;
    if (!layouts.has(file)) {
      const standIn = new StandIn(file.model.syntax);
      layouts.set(file, { file, standIn, service: serviceFor(ts, fileName, standIn.text) });
    }
    return layouts.get(file);
  };
  const format = (
    fileName: string,
    ask: (service: ts.LanguageService, at: (offset: number) => number) => ts.TextChange[],
  ): ts.TextChange[] => {
    const layout = layoutOf(fileName);
    if (!fileOf(fileName)) return ask(inner, (offset) => offset);
    if (!layout || layout.file.errors.length > 0) return [];
    return ask(layout.service, (offset) => inStandIn(layout, offset)).flatMap(
      (change) => mapSpacing(layout, change) ?? [],
    );
  };
  const inView = (fileName: string, position: number): number =>
    fileOf(fileName)?.toView(position).at(-1)?.offset ?? position;

  const onSource = ON_SOURCE.map((key) => {
    const ask = (fileName: string, ...rest: unknown[]): unknown => {
      const file = fileOf(fileName);
      return (file ? serviceFor(ts, fileName, file.source) : inner)[key](fileName, ...(rest as [never, never]));
    };
    return [key, ask];
  });

  return {
    ...(Object.fromEntries(onSource) as Feature),

    getNavigationTree(fileName) {
      const layout = layoutOf(fileName);
      if (!layout) return inner.getNavigationTree(fileName);
      const root = layout.service.getNavigationTree(fileName);
      return { ...root, spans: [{ start: 0, length: layout.file.source.length }], childItems: mapItems(layout, root) };
    },

    getOutliningSpans(fileName) {
      const layout = layoutOf(fileName);
      if (!layout) return inner.getOutliningSpans(fileName);
      return layout.service.getOutliningSpans(fileName).map((fold) => ({
        ...fold,
        textSpan: toSpan(layout.standIn.toSource(toRange(fold.textSpan))),
        hintSpan: toSpan(layout.standIn.toSource(toRange(fold.hintSpan))),
      }));
    },

    getSmartSelectionRange(fileName, position) {
      const layout = layoutOf(fileName);
      if (!layout) return inner.getSmartSelectionRange(fileName, position);
      const widen = ({ textSpan, parent }: ts.SelectionRange, smaller: Range): ts.SelectionRange => {
        const { start, end } = layout.standIn.toSource(toRange(textSpan));
        const range = { start: Math.min(start, smaller.start), end: Math.max(end, smaller.end) };
        return { textSpan: toSpan(range), parent: parent && widen(parent, range) };
      };
      return widen(layout.service.getSmartSelectionRange(fileName, inStandIn(layout, position)), {
        start: position,
        end: position,
      });
    },

    getIndentationAtPosition(fileName, position, options) {
      const layout = layoutOf(fileName);
      return (layout?.service ?? inner).getIndentationAtPosition(
        fileName,
        layout ? inStandIn(layout, position) : position,
        options,
      );
    },
    getDocCommentTemplateAtPosition(fileName, position, ...rest) {
      const layout = layoutOf(fileName);
      return (layout?.service ?? inner).getDocCommentTemplateAtPosition(
        fileName,
        layout ? inStandIn(layout, position) : position,
        ...rest,
      );
    },
    getJsxClosingTagAtPosition: (fileName, position) =>
      inner.getJsxClosingTagAtPosition(fileName, inView(fileName, position)),

    // In the view, TypeScript would sort our imports in among the user's.
    organizeImports(request, ...settings) {
      const [file, layout] = [fileOf(request.fileName), layoutOf(request.fileName)];
      if (!file) return inner.organizeImports(request, ...settings);
      if (!layout || file.errors.length > 0) return [];
      const { jsx, jsxFactory, jsxFragmentFactory, jsxImportSource } = inner.getProgram()!.getCompilerOptions();
      const options = { jsx, jsxFactory, jsxFragmentFactory, jsxImportSource };
      const { standIn } = layout;
      return serviceFor(ts, file.path, standIn.text, options)
        .organizeImports(request, ...settings)
        .map((change) => ({
          ...change,
          textChanges: change.textChanges.map(({ span, newText }) => ({
            span: toSpan(standIn.toSource(toRange(span))),
            newText,
          })),
        }));
    },

    getFormattingEditsForDocument: (fileName, options) =>
      format(fileName, (service) => service.getFormattingEditsForDocument(fileName, options)),
    getFormattingEditsForRange: (fileName, start, end, options) =>
      format(fileName, (service, at) => service.getFormattingEditsForRange(fileName, at(start), at(end), options)),
    getFormattingEditsAfterKeystroke: (fileName, position, key, options) =>
      format(fileName, (service, at) => service.getFormattingEditsAfterKeystroke(fileName, at(position), key, options)),
  };
}

/** A service that knows one text, and nothing that it imports. */
function serviceFor(
  ts: TypeScript,
  fileName: string,
  text: string,
  options: ts.CompilerOptions = {},
): ts.LanguageService {
  const host: ts.LanguageServiceHost = {
    getCompilationSettings: () => ({ ...options, ...ONE_FILE_ALONE }),
    getScriptFileNames: () => [fileName],
    getScriptVersion: () => "",
    getScriptSnapshot: () => ts.ScriptSnapshot.fromString(text),
    getScriptKind: () => scriptKindOf(ts, fileName) ?? ts.ScriptKind.Unknown,
    getCurrentDirectory: () => "/",
    getDefaultLibFileName: () => "",
    readFile: () => undefined,
    fileExists: () => false,
  };
  return ts.createLanguageService(host);
}

function inStandIn({ standIn }: Layout, offset: number): number {
  let span = standIn.spanAt(0);
  while (span.sourceEnd < offset && span.end < standIn.text.length) span = standIn.spanAt(span.end);
  return Math.min(span.end, span.start + Math.max(0, offset - span.sourceStart));
}

/** A head keeps its spacing, since `x :param` and `x: param` differ. Its line is still indented. */
function mapSpacing({ file, standIn }: Layout, change: ts.TextChange): ts.TextChange | undefined {
  const range = toRange(change.span);
  const span = standIn.copiedSpanAround(range);
  if (!span) return undefined;
  const start = range.start - span.start + span.sourceStart;
  // The stand-in has a class's list one level deeper.
  const isInHead = ({ classParameters, keyword, body }: ClassSyntax): boolean =>
    !!classParameters && keyword.end < start && start <= body.start;
  if (file.model!.syntax.classes.some(isInHead)) return undefined;
  const isIndentation = file.source[start - 1] === "\n";
  const isBesideHead = range.start === span.start || range.end === span.end;
  return isIndentation || !isBesideHead ? { ...change, span: { ...change.span, start } } : undefined;
}

function mapItems(layout: Layout, { childItems = [] }: ts.NavigationTree): ts.NavigationTree[] {
  const { file, standIn } = layout;
  const members = file.model!.classes.flatMap(({ syntax }) => membersOf(syntax));
  return childItems.flatMap((item) => {
    const children = mapItems(layout, item);
    const spans = item.spans.map((span) => standIn.toSource(toRange(span)));
    const name = item.nameSpan && toRange(item.nameSpan);
    if (!name) {
      const isList = file.model!.classes.some(
        ({ syntax }) => syntax.classParameters?.visibility?.start === spans[0]!.start,
      );
      const isOurs =
        isList || standIn.spanAt(item.spans[0]!.start).kind === "generated" || /^(?:\$\(|<unknown>)/.test(item.text);
      return isOurs ? children : [{ ...item, spans: spans.map(toSpan), childItems: children }];
    }
    const written = standIn.spanAt(name.end - 1);
    const place =
      written.kind === "name" ? { start: written.sourceStart, end: written.sourceEnd } : standIn.toSource(name);
    const member = members.findLast(
      (each) =>
        contains(each, place) &&
        (each.kind === "default" ? written.kind === "generated" : contains(spans[0]!, place) && isNamedAt(each, place)),
    );
    if (!member && (written.kind === "generated" || standIn.spanAt(name.start).kind === "generated")) return children;
    const shown = member?.kind === "default" ? member.name : place;
    const text = written.kind === "copied" ? item.text : file.source.slice(shown.start, shown.end);
    const whole = member && spans.length === 1 ? [member] : spans;
    return [{ ...item, text, spans: whole.map(toSpan), nameSpan: toSpan(shown), childItems: children }];
  });
}

function isNamedAt(member: MemberSyntax, { start }: Range): boolean {
  return namesOf(member).some((name) => name.start === start);
}
