// Quick fixes, refactorings and changes to imports.
import type { Range } from "@corinna/compiler";
import { OWN_FILE } from "@corinna/host";
import type { MappedFile } from "@corinna/host/checker/mapped-file";
import type { ts } from "@corinna/host/checker/typescript";
import { ARGUMENT_ERRORS, argumentFixes } from "./argument-fixes.ts";
import { mapChanges } from "./changes.ts";
import { toRange, toSpan, uniqueBy } from "./context.ts";
import type { Context, Feature } from "./context.ts";
import { memberAt, memberFixes } from "./member-fixes.ts";
import type { Fix } from "./member-fixes.ts";

const NOT_APPLICABLE: ts.RefactorEditInfo = {
  edits: [],
  notApplicableReason: "This would copy code that Corinna generates. Make the change by hand.",
};

export function edits(context: Context): Feature {
  const { inner, fileOf } = context;

  /** The checker's errors that the user sees in a range. Its fixes need their places in the view. */
  const errorsIn = (fileName: string, start: number, end: number): [error: ts.Diagnostic, place: Range][] =>
    [inner.getSyntacticDiagnostics, inner.getSemanticDiagnostics, inner.getSuggestionDiagnostics]
      .flatMap((get): ts.Diagnostic[] => get(fileName))
      .flatMap((error): [ts.Diagnostic, Range][] => {
        const [file, range] = [fileOf(fileName), toRange(error as ts.TextSpan)];
        const place = file ? file.placeOfError(range, error.code) : range;
        return place && place.start <= end && start <= place.end ? [[error, place]] : [];
      });

  return {
    getCodeFixesAtPosition(fileName, start, end, codes, ...settings) {
      const file = fileOf(fileName);
      const needsErrors = file ?? codes.some((code) => ARGUMENT_ERRORS.includes(code));
      const errors = needsErrors ? errorsIn(fileName, start, end).filter(([{ code }]) => codes.includes(code)) : [];
      const fixes = file
        ? errors.flatMap(([{ start = 0, length = 0, code }]) =>
            inner.getCodeFixesAtPosition(fileName, start, start + length, [code], ...settings),
          )
        : inner.getCodeFixesAtPosition(fileName, start, end, codes, ...settings);
      const mapped = [...errors.flatMap(([error]) => argumentFixes(context, error)), ...fixes].flatMap((fix) => {
        const changes = mapChanges(context, fix.changes);
        return changes && !file?.hasGeneratedName(fix.description) ? [{ ...fix, changes }] : [];
      });
      if (!file) return mapped;
      const ofMembers = errors.flatMap(([error, place]) => memberFixes(context, file, error, place));
      const own = [...findingFixes(file, start, end, codes), ...ofMembers].map(({ textChanges, ...fix }) => ({
        ...fix,
        fixName: "corinna",
        changes: [{ fileName, textChanges }],
      }));
      // For a member of ours, TypeScript's fixes are in the wrong spelling.
      return uniqueBy(ofMembers.length > 0 ? own : [...own, ...mapped], ({ description }) => description);
    },

    getCombinedCodeFix(scope, fixId, ...settings) {
      const fix = inner.getCombinedCodeFix(scope, fixId, ...settings);
      const file = fileOf(scope.fileName);
      const ofMembers = (file ? errorsIn(file.path, 0, Infinity) : [])
        .flatMap(([error, place]) => memberFixes(context, file!, error, place))
        .flatMap((each) => (each.fixId === fixId ? each.textChanges : []));
      // Its edits are independent, and some are for errors in our code that the user does not see.
      const changes = fix.changes.map((change) => {
        const whole = mapChanges(context, [change])?.[0]?.textChanges;
        const alone = (edit: ts.TextChange): readonly ts.TextChange[] =>
          mapChanges(context, [{ ...change, textChanges: [edit] }])?.[0]?.textChanges ?? [];
        return { ...change, textChanges: whole ?? change.textChanges.flatMap(alone) };
      });
      const inFile = changes.find(({ fileName }) => fileName === scope.fileName);
      const isForOrdinary = ({ span }: ts.TextChange): boolean =>
        ofMembers.length === 0 || !memberAt(file!, span.start);
      const edits = [...(inFile?.textChanges ?? []).filter(isForOrdinary), ...ofMembers];
      const textChanges = uniqueBy(edits, (edit) => JSON.stringify(edit));
      const others = changes.filter((change) => change !== inFile);
      return { ...fix, changes: edits.length > 0 ? [...others, { fileName: scope.fileName, textChanges }] : others };
    },

    getEditsForRefactor(fileName, formatting, place, ...rest) {
      const file = fileOf(fileName);
      const selection = file ? selectionInView(file, place) : place;
      if (selection === undefined) return undefined;
      let found: ts.RefactorEditInfo | undefined;
      try {
        found = inner.getEditsForRefactor(fileName, formatting, selection, ...rest);
      } catch (error) {
        // TypeScript can fail on moving a class's generated parts, which we would refuse anyway.
        if (file) return NOT_APPLICABLE;
        throw error;
      }
      if (!found) return undefined;
      const changes = mapChanges(context, found.edits);
      if (!changes) return NOT_APPLICABLE;
      const renamed = found.renameFilename === undefined ? undefined : fileOf(found.renameFilename);
      if (!renamed) return { ...found, edits: changes };
      const inFile = (all: ts.FileTextChanges[]): readonly ts.TextChange[] =>
        all.find((each) => each.fileName === renamed.path)?.textChanges ?? [];
      const renameLocation = followInsertion(found.renameLocation!, inFile(found.edits), inFile(changes));
      return {
        ...found,
        edits: changes,
        renameLocation,
        renameFilename: renameLocation === undefined ? undefined : renamed.path,
      };
    },

    getApplicableRefactors(fileName, place, ...rest) {
      const file = fileOf(fileName);
      const selection = file ? selectionInView(file, place) : place;
      const found = selection === undefined ? [] : inner.getApplicableRefactors(fileName, selection, ...rest);
      // TypeScript fails to name a new file after one whose extension it does not know.
      return found.filter(({ name }) => !(OWN_FILE.test(fileName) && name === "Move to a new file"));
    },

    // TypeScript would paste into the view, or from it.
    preparePasteEditsForFile: (fileName, ranges) =>
      !fileOf(fileName) && inner.preparePasteEditsForFile(fileName, ranges),
    getPasteEdits(request, formatting) {
      const isMapped = fileOf(request.targetFile) || (request.copiedFrom && fileOf(request.copiedFrom.file));
      return isMapped ? { edits: [], fixId: {} } : inner.getPasteEdits(request, formatting);
    },
  };
}

function findingFixes(file: MappedFile, start: number, end: number, codes: readonly number[]): Fix[] {
  return file.findings
    .filter((finding) => codes.includes(finding.code) && finding.start <= end && start <= finding.end)
    .flatMap(({ fix }) => {
      if (!fix) return [];
      const old = file.source.slice(fix.start, fix.end);
      const description = !old
        ? `Insert '${fix.text.trim()}'`
        : fix.text
          ? `Change to '${fix.text}'`
          : `Remove '${old.trim()}'`;
      return [{ description, textChanges: [{ span: toSpan(fix), newText: fix.text }] }];
    });
}

/** A selection that starts or ends at a bare field takes in what the view has around that name. */
function selectionInView(file: MappedFile, place: number | ts.TextRange): number | ts.TextRange | undefined {
  if (typeof place === "number") return file.toView(place)[0]?.offset;
  const first = file.toView(place.pos)[0];
  const last = file
    .toView(place.end)
    .find(({ offset, span }) => first && offset >= first.offset && span.sourceStart < place.end);
  if (!first || !last) return first?.offset;
  const [before, after] = [file.spanAt(first.offset - 1), file.spanAt(last.offset)];
  return {
    pos:
      first.span.kind === "name" && before.kind === "generated" && before.sourceStart === place.pos
        ? before.start
        : first.offset,
    end:
      last.span.kind === "name" && after.kind === "generated" && after.sourceEnd === place.end
        ? after.end
        : last.offset,
  };
}

/** An offset in the text that some edits insert, after the same edits were made to the source instead. */
function followInsertion(
  offset: number,
  inView: readonly ts.TextChange[],
  inSource: readonly ts.TextChange[],
): number | undefined {
  const startAfter = (edits: readonly ts.TextChange[], { span }: ts.TextChange): number =>
    edits.reduce(
      (start, edit) => (edit.span.start < span.start ? start + edit.newText.length - edit.span.length : start),
      span.start,
    );
  for (const edit of inView) {
    const inside = offset - startAfter(inView, edit);
    const twin = inSource.find(({ newText }) => newText === edit.newText);
    if (twin && inside >= 0 && inside < edit.newText.length) return startAfter(inSource, twin) + inside;
  }
  return undefined;
}
