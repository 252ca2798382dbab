// Colours from the grammars that the VS Code extension uses.
import { RangeSetBuilder, StateField } from "@codemirror/state";
import type { Extension, Text } from "@codemirror/state";
import { Decoration, EditorView } from "@codemirror/view";
import type { DecorationSet } from "@codemirror/view";
import typescript from "tm-grammars/grammars/typescript.json";
import { createOnigScanner, createOnigString, loadWASM } from "vscode-oniguruma";
import { INITIAL, Registry } from "vscode-textmate";
import type { IGrammar, IRawGrammar } from "vscode-textmate";
import injection from "../../packages/editor/vscode/syntaxes/injection.tmLanguage.json";

/** The first that a token's innermost scopes match gives its class. */
const CLASSES: [RegExp, string][] = [
  [/^comment|^punctuation\.definition\.comment/, "comment"],
  [/^string|^punctuation\.definition\.string/, "string"],
  [/attribute/, "attribute"],
  [/^constant|^variable\.language|^support\.type/, "constant"],
  [/^keyword(?!\.operator\.(?!new|expression))|^storage/, "keyword"],
  [/^entity\.(?:name|other)/, "name"],
];

/** The whole text is read at each change, so a very long one keeps its colours only at the top. */
const MOST_LINES = 1000;
const MILLISECONDS_A_LINE = 50;

export async function highlighting(): Promise<Extension> {
  await loadWASM(await fetch("oniguruma.wasm"));
  const grammars = [typescript, injection] as unknown as IRawGrammar[];
  const registry = new Registry({
    onigLib: Promise.resolve({ createOnigScanner, createOnigString }),
    getInjections: (scope) => (scope === typescript.scopeName ? [injection.scopeName] : []),
    loadGrammar: async (scope) => grammars.find(({ scopeName }) => scopeName === scope),
  });
  const grammar = (await registry.loadGrammar(typescript.scopeName))!;
  return StateField.define<DecorationSet>({
    create: ({ doc }) => decorate(grammar, doc),
    update: (marks, change) => (change.docChanged ? decorate(grammar, change.newDoc) : marks),
    provide: (field) => EditorView.decorations.from(field),
  });
}

function decorate(grammar: IGrammar, text: Text): DecorationSet {
  const marks = new RangeSetBuilder<Decoration>();
  let stack = INITIAL;
  for (let number = 1; number <= Math.min(text.lines, MOST_LINES); number++) {
    const line = text.line(number);
    // The first lines also pay for compiling the grammar's patterns, so only long ones get a limit.
    const { tokens, ruleStack } = grammar.tokenizeLine(line.text, stack, line.length > 500 ? MILLISECONDS_A_LINE : 0);
    stack = ruleStack;
    for (const { startIndex, endIndex, scopes } of tokens) {
      const name = CLASSES.find(([pattern]) => pattern.test(scopes.at(-1)!))?.[1];
      const end = line.from + Math.min(endIndex, line.length);
      if (name && end > line.from + startIndex)
        marks.add(line.from + startIndex, end, Decoration.mark({ class: `token-${name}` }));
    }
  }
  return marks.finish();
}
