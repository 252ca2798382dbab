// One run of the program, from loading SWC to its last line.
import { ChangeSet } from "@codemirror/state";
import type { ChangeDesc, Text } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import { goTo, markFailedLine } from "./editors.ts";
import { locator } from "./locate.ts";
import { append, clearConsole, setStale, setState } from "./results.ts";
import type { Entry } from "./results.ts";
import { loadSwc, toRunnable } from "./runnable.ts";
import { startProgram } from "./sandbox.ts";
import { problemsIn } from "./translate.ts";
import type { Compiled } from "./translate.ts";
import type { Line, Message } from "./worker/protocol.ts";

export class Run {
  readonly #editor: EditorView;
  readonly #source: Text;
  /** The edits since the start, so that a click on an error still finds its line. */
  #edits: ChangeDesc;
  #isOver = false;
  #stopProgram: (() => void) | undefined;

  constructor(editor: EditorView) {
    this.#editor = editor;
    this.#source = editor.state.doc;
    this.#edits = ChangeSet.empty(this.#source.length);
  }

  async start(compiled: Compiled | undefined): Promise<void> {
    clearConsole();
    setStale(false);
    markFailedLine(this.#editor, undefined);
    if (!compiled) return this.#fail({ kind: "note", text: "Nothing ran. Mend the errors above first." });

    setState("loading");
    try {
      await loadSwc();
    } catch (error) {
      return this.#fail({ kind: "error", text: `SWC did not load (${error}). Press Run to try again.` });
    }
    if (this.#isOver) return;

    try {
      const runnable = toRunnable(compiled);
      const locate = locator(compiled, runnable);
      if (compiled.legacyDecorators) append({ kind: "note", text: "Decorators run as under experimentalDecorators." });
      this.#stopProgram = startProgram(runnable.code, (message) => this.#receive(message, locate));
      setState("running");
    } catch (error) {
      const { message, start } = problemsIn(error)[0]!;
      this.#fail({ kind: "error", text: message }, start);
    }
  }

  stop(): void {
    this.#isOver = true;
    this.#stopProgram?.();
  }

  noteEdit(changes: ChangeDesc): void {
    this.#edits = this.#edits.composeDesc(changes);
    setStale(this.#isStale());
  }

  #isStale(): boolean {
    return !this.#editor.state.doc.eq(this.#source);
  }

  #receive(message: Message, locate: (stack: string) => number | undefined): void {
    if (message.type === "clear") clearConsole();
    else if (!("line" in message)) setState(message.type);
    else {
      const offset = message.line.stack ? locate(message.line.stack) : undefined;
      if (message.type === "uncaught") this.#fail(message.line, offset);
      else append(this.#entry(message.line, offset));
    }
  }

  #fail(line: Line, offset?: number): void {
    if (this.#isOver) return;
    this.stop();
    append(this.#entry(line, offset));
    setState("failed");
    if (!this.#isStale()) markFailedLine(this.#editor, offset);
  }

  #entry(line: Line, offset: number | undefined): Entry {
    if (offset === undefined) return line;
    const visit = (): void => goTo(this.#editor, this.#edits.mapPos(offset, 1));
    return { ...line, place: { line: this.#source.lineAt(offset).number, visit } };
  }
}
