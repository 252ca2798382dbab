import { convert } from "@corinna/convert";
import type { Converted } from "@corinna/convert";
import { element } from "./dom.ts";

/** What was pasted has no file name, so it is in the first of these languages that can read it. */
function convertPasted(text: string): Converted {
  const failures: Converted[] = [];
  for (const path of ["pasted.js", "pasted.ts", "pasted.tsx"]) {
    const result = convert([{ path, text }], { verbose: true })[0]!;
    if (!result.error) return result;
    failures.push(result);
  }
  // The language that read furthest is the one that was meant.
  return failures.toSorted((a, b) => b.error!.line - a.error!.line || b.error!.column - a.error!.column)[0]!;
}

/** The dialog stays open, and the source stays, unless something was converted. */
export function setUpConverting(onConverted: (source: string, notes: string[]) => void): void {
  const message = element("convert-error");
  element("open-convert").addEventListener("click", () => {
    message.textContent = "";
    element<HTMLDialogElement>("convert").showModal();
  });
  element("do-convert").addEventListener("click", (event) => {
    event.preventDefault();
    const pasted = element<HTMLTextAreaElement>("pasted").value;
    const { text, error, notes, classes } = convertPasted(pasted);
    const reasons = notes.map(({ line, message }) => `Line ${line} of what you pasted: ${message}`);
    if (error) message.textContent = `Line ${error.line}: ${error.message}`;
    else if (classes.length === 0) message.textContent = "There is no class here. Paste one first.";
    else if (text === pasted)
      message.textContent = ["There is nothing that it can make shorter.", ...reasons].join("\n");
    else {
      element<HTMLDialogElement>("convert").close();
      onConverted(text, reasons);
    }
  });
}
