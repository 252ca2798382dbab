// Prints a file, and has the compiler confirm the result.
import { CompileError, translate } from "@corinna/compiler";
import type { Plan } from "../plan/plan.ts";
import type { File } from "../syntax/file.ts";
import { printClass } from "./class.ts";
import { EditedText } from "./text.ts";

export function changesAnything({ construction, slots }: Plan): boolean {
  return !!construction || slots.some(({ name }) => name);
}

export function printFile(file: File, plans: Plan[]): string {
  const text = new EditedText(file);
  // An inner class comes first, so that the class around it can move its text.
  for (const plan of plans.toSorted((a, b) => a.owner.node.end! - b.owner.node.end!)) printClass(text, plan);
  return text.slice({ start: 0, end: file.text.length });
}

/** The message of the compiler's first error in the new text, or a warning that the old text did not have. */
export function complaintAbout(file: File, text: string): string | undefined {
  const before = file.corinna.length > 0 ? complaints(file.path, file.text) : [];
  return complaints(file.path, text).find(({ code }) => !before.some((old) => old.code === code))?.message;
}

function complaints(filename: string, text: string): readonly { code: string; message: string }[] {
  try {
    return translate(text, { filename, sourceType: "unambiguous" })?.warnings ?? [];
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    return error.diagnostics;
  }
}
