import { setDiagnostics } from "@codemirror/lint";
import { setUpConverting } from "./convert-dialog.ts";
import { button, element } from "./dom.ts";
import { goTo, outputViewer, replaceText, sourceEditor, updateText } from "./editors.ts";
import { setUpExamples } from "./examples-menu.ts";
import { highlighting } from "./highlight.ts";
import { copyLink, keepInLink, sourceInLink, startNewLink } from "./link.ts";
import { append, clearConsole, setState, showProblems } from "./results.ts";
import { Run } from "./run.ts";
import { translate } from "./translate.ts";
import type { Compiled } from "./translate.ts";

const TYPING_PAUSE = 200;

let pause: ReturnType<typeof setTimeout> | undefined;
let lastRun: Run | undefined;

// Without its colours the page still works.
const colours = await highlighting().catch(() => []);
const output = outputViewer(element("output"), colours);
const source = sourceEditor(element("source"), sourceInLink() ?? EXAMPLES[0]!.source, colours, (changes) => {
  lastRun?.noteEdit(changes);
  notify();
  clearTimeout(pause);
  pause = setTimeout(refresh, TYPING_PAUSE);
});

const sourceText = (): string => source.state.doc.toString();

function notify(...content: (string | Node)[]): void {
  element("notice").replaceChildren(...content);
}

/** Compiles the source and shows the result. While there are errors, the last compiled code stays. */
function refresh(): Compiled | undefined {
  clearTimeout(pause);
  const text = sourceText();
  keepInLink(text);
  const { compiled, problems } = translate(text);
  if (compiled) updateText(output, compiled.code);
  element("output").classList.toggle("stale", !compiled && output.state.doc.length > 0);
  showProblems(
    problems.map(({ severity, line, start, message, code }) => ({
      kind: severity,
      text: `${message} [${code}]`,
      place: { line, visit: () => goTo(source, start) },
    })),
  );
  const marks = problems.map(({ start, end, severity, message }) => ({
    from: Math.min(start, text.length),
    to: Math.min(end, text.length),
    severity,
    message,
  }));
  source.dispatch(setDiagnostics(source.state, marks));
  return compiled;
}

function run(): void {
  lastRun?.stop();
  lastRun = new Run(source);
  void lastRun.start(refresh());
}

/** Puts another program in place of the source, and offers the way back if that was the user's own. */
function load(text: string): void {
  const before = sourceText();
  lastRun?.stop();
  lastRun = undefined;
  clearConsole();
  setState("ready");
  replaceText(source, text);
  replaceText(output, "");
  refresh();
  if (before === text || !before.trim() || EXAMPLES.some((example) => example.source === before)) return;
  const bringBack = (): void => (open(before), notify(), source.focus());
  notify("Your source was replaced.", button("Bring it back", bringBack));
}

function open(text: string): void {
  keepInLink(sourceText());
  startNewLink(text);
  load(text);
}

setUpExamples(open);
setUpConverting((text, notes) => {
  open(text);
  for (const note of notes) append({ kind: "note", text: note });
});
element("run").addEventListener("click", run);
element("stop").addEventListener("click", () => {
  lastRun?.stop();
  setState("stopped");
});
element("copy-link").addEventListener("click", async () => notify(await copyLink(sourceText())));
addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey) || element<HTMLDialogElement>("convert").open) return;
  event.preventDefault();
  run();
});
addEventListener("hashchange", () => {
  const linked = sourceInLink();
  if (linked === null) keepInLink(sourceText());
  else if (linked !== sourceText()) load(linked);
});
// The user may be off to the address bar, or to reload, before the pause is over.
source.contentDOM.addEventListener("blur", () => keepInLink(sourceText()));
addEventListener("beforeunload", () => keepInLink(sourceText()));

setState("ready");
refresh();
element("loading").remove();
element<HTMLFieldSetElement>("controls").disabled = false;
