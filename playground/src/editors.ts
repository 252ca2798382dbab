import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { EditorState, StateEffect, StateField } from "@codemirror/state";
import type { ChangeDesc, ChangeSpec, Extension } from "@codemirror/state";
import { Decoration, EditorView, keymap, lineNumbers } from "@codemirror/view";
import type { DecorationSet } from "@codemirror/view";
import { diffLines } from "diff";
import { indentation } from "./indentation.ts";

const MOST_CHANGED_LINES = 500;

const setFailedLine = StateEffect.define<DecorationSet>();

/** Any edit may have mended the line, so it clears the mark. */
const failedLine = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (marks, { effects, docChanged }) =>
    effects.find((effect) => effect.is(setFailedLine))?.value ?? (docChanged ? Decoration.none : marks),
  provide: (field) => EditorView.decorations.from(field),
});

function common(label: string, colours: Extension): Extension {
  return [colours, lineNumbers(), EditorView.lineWrapping, EditorView.contentAttributes.of({ "aria-label": label })];
}

/** The first text is no edit, so it cannot be undone. */
export function sourceEditor(
  parent: Element,
  doc: string,
  colours: Extension,
  onEdit: (changes: ChangeDesc) => void,
): EditorView {
  const extensions = [
    common("Source", colours),
    history(),
    indentation,
    bracketMatching(),
    failedLine,
    // The page takes Ctrl+Enter, to run.
    keymap.of([...defaultKeymap.filter(({ key }) => key !== "Mod-Enter"), ...historyKeymap]),
    EditorView.updateListener.of(({ docChanged, changes }) => docChanged && onEdit(changes)),
  ];
  return new EditorView({ parent, doc, extensions });
}

export function outputViewer(parent: Element, colours: Extension): EditorView {
  return new EditorView({ parent, extensions: [common("Compiled code", colours), EditorState.readOnly.of(true)] });
}

/** Starts again at the top. It is one step for undo, apart from the typing around it. */
export function replaceText(view: EditorView, text: string): void {
  view.dispatch({
    changes: { from: 0, to: view.state.doc.length, insert: text },
    selection: { anchor: 0 },
    scrollIntoView: true,
    annotations: isolateHistory.of("full"),
  });
}

/** Changes only the lines that differ, so that the view keeps its place. */
export function updateText(view: EditorView, text: string): void {
  const parts = diffLines(view.state.doc.toString(), text, { maxEditLength: MOST_CHANGED_LINES });
  if (!parts) return replaceText(view, text);
  const edits: ChangeSpec[] = [];
  let from = 0;
  for (const { added, removed, value } of parts) {
    if (added) edits.push({ from, insert: value });
    else if (removed) edits.push({ from, to: from + value.length });
    if (!added) from += value.length;
  }
  const changes = view.state.changes(edits);
  view.dispatch({ changes, effects: view.scrollSnapshot().map(changes) });
}

export function goTo(view: EditorView, offset: number): void {
  const anchor = Math.min(offset, view.state.doc.length);
  view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { yMargin: 60 }) });
  view.focus();
}

export function markFailedLine(view: EditorView, offset: number | undefined): void {
  const mark = Decoration.line({ class: "failed-line" });
  const marks = offset === undefined ? [] : [mark.range(view.state.doc.lineAt(offset).from)];
  view.dispatch({ effects: setFailedLine.of(Decoration.set(marks)) });
}
