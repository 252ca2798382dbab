import { setDiagnostics } from "@codemirror/lint";
import { convert } from "@corinna/convert";
import { outputViewer, replaceText, sourceEditor } from "./editors.ts";
import { highlighting } from "./highlight.ts";
import { keepInLink, sourceInLink } from "./link.ts";
import { startProgram } from "./sandbox.ts";
import { toRunnable, translate } from "./translate.ts";

const TYPING_PAUSE = 200;

const element = <Kind extends HTMLElement>(id: string): Kind => document.getElementById(id) as Kind;
const [runButton, stopButton] = [element<HTMLButtonElement>("run"), element<HTMLButtonElement>("stop")];

/** Always as text: both the source and the program's output may come from someone else's link. */
function listItem(className: string, textContent: string): HTMLLIElement {
  return Object.assign(document.createElement("li"), { className, textContent });
}

let pause: ReturnType<typeof setTimeout> | undefined;
let stopProgram: (() => void) | undefined;

const colours = await highlighting();
const output = outputViewer(element("output"), colours);
const source = sourceEditor(element("source"), colours, {
  onChange() {
    clearTimeout(pause);
    pause = setTimeout(refresh, TYPING_PAUSE);
  },
  onRun: run,
});

/** Compiles the source, shows the result, and gives the code if there is any. */
function refresh(): string | undefined {
  clearTimeout(pause);
  const text = source.state.doc.toString();
  const { code, problems } = translate(text);
  keepInLink(text);
  replaceText(output, code ?? "");
  element("problems").replaceChildren(
    ...problems.map(({ severity, line, column, message, code }) =>
      listItem(severity, `${line}:${column} ${message} [${code}]`),
    ),
  );
  const marks = problems.map(({ start, end, severity, message }) => ({
    from: Math.min(start, text.length),
    to: Math.min(end, text.length),
    severity,
    message,
  }));
  source.dispatch(setDiagnostics(source.state, marks));
  return code;
}

function load(text: string): void {
  stop();
  element("console").replaceChildren();
  replaceText(source, text);
  refresh();
}

function stop(): void {
  stopProgram?.();
  stopButton.disabled = true;
}

function run(): void {
  stop();
  const lines = element("console");
  lines.replaceChildren();
  const code = refresh();
  if (code === undefined) return;
  try {
    stopProgram = startProgram(toRunnable(code), ({ kind, text }) => lines.append(listItem(kind, text)));
    stopButton.disabled = false;
  } catch (error) {
    lines.append(listItem("error", String(error)));
  }
}

function convertPasted(event: Event): void {
  const text = element<HTMLTextAreaElement>("pasted").value;
  if (!text) return;
  const asJavaScript = convert([{ path: "pasted.js", text }], { verbose: true })[0]!;
  const result = asJavaScript.error ? convert([{ path: "pasted.ts", text }], { verbose: true })[0]! : asJavaScript;
  element("convert-error").textContent = result.error ? `Line ${result.error.line}: ${result.error.message}` : "";
  if (result.error) return event.preventDefault();
  load(result.text);
  const notes = result.notes.map(({ line, message }) => `Line ${line} of what you pasted: ${message}`);
  if (result.text === text) notes.push("Nothing changed: there was no class that it could make shorter.");
  element("console").append(...notes.map((note) => listItem("note", note)));
}

const menu = element<HTMLSelectElement>("examples");
menu.append(...EXAMPLES.map(({ title }, index) => new Option(title, String(index))));
menu.addEventListener("change", () => {
  load(EXAMPLES[Number(menu.value)]!.source);
  menu.value = "";
});
runButton.addEventListener("click", run);
stopButton.addEventListener("click", stop);
element("open-convert").addEventListener("click", () => element<HTMLDialogElement>("convert").showModal());
element("do-convert").addEventListener("click", convertPasted);
addEventListener("hashchange", () => load(sourceInLink() ?? ""));
load(sourceInLink() ?? EXAMPLES[0]!.source);
