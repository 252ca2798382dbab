// Indentation by brackets, since CodeMirror's JavaScript parser cannot read Corinna's syntax.
import { indentOnInput, indentService } from "@codemirror/language";
import type { IndentContext } from "@codemirror/language";
import { EditorState } from "@codemirror/state";
import type { Extension } from "@codemirror/state";

/** Strings and comments are matched whole, so that their brackets do not count. */
const TOKEN = /\/\/.*|\/\*[^]*?\*\/|(["'])(?:\\.|(?!\1).)*\1|`(?:\\[^]|[^\\`])*`|[()[\]{}]/g;

/** One step in from the line of the bracket that is open at `offset`, or level with it to close it. */
function indentAt(context: IndentContext, offset: number): number {
  const open: number[] = [];
  for (const { 0: token, index } of context.state.sliceDoc(0, offset).matchAll(TOKEN)) {
    if ("([{".includes(token)) open.push(index);
    else if (")]}".includes(token)) open.pop();
  }
  if (open.length === 0) return 0;
  const closes = /^\s*[)\]}]/.test(context.textAfterPos(offset));
  return context.lineIndent(open.at(-1)!, -1) + (closes ? 0 : context.unit);
}

export const indentation: Extension = [
  indentService.of(indentAt),
  indentOnInput(),
  EditorState.languageData.of(() => [{ indentOnInput: /^\s*[)\]}]$/, commentTokens: { line: "//" } }]),
];
