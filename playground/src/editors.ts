import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { EditorState } from "@codemirror/state";
import type { Extension } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";

export interface SourceEvents {
  onChange(): void;
  onRun(): void;
}

export function sourceEditor(parent: Element, colours: Extension, { onChange, onRun }: SourceEvents): EditorView {
  const run = { key: "Mod-Enter", run: () => (onRun(), true) };
  return new EditorView({
    parent,
    extensions: [
      colours,
      lineNumbers(),
      history(),
      keymap.of([run, ...defaultKeymap, ...historyKeymap]),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onChange()),
      EditorView.contentAttributes.of({ "aria-label": "Source" }),
    ],
  });
}

export function outputViewer(parent: Element, colours: Extension): EditorView {
  const label = EditorView.contentAttributes.of({ "aria-label": "Compiled output" });
  const extensions = [colours, lineNumbers(), EditorView.lineWrapping, EditorState.readOnly.of(true), label];
  return new EditorView({ parent, extensions });
}

export function replaceText(view: EditorView, text: string): void {
  view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text } });
}
