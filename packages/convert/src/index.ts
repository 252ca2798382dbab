// The converter: a pure function from sources to sources and reasons. `plan/` proposes a form for each class, `print/`
// writes it, and `compare/` has it compiled and accepts it only if the output does what the original did.
import { Lines } from "@corinna/compiler";
import { compile } from "./compare/compile.ts";
import { planClass } from "./plan/class.ts";
import { Refusal } from "./plan/plan.ts";
import type { Plan } from "./plan/plan.ts";
import { printFile } from "./print/class.ts";
import type { Class } from "./project/classes.ts";
import { surveyProject } from "./project/project.ts";
import { countTokens, noteAt, readFile } from "./syntax/file.ts";
import type { File } from "./syntax/file.ts";
import type { ClassReport, Converted, ConvertOptions, Note, Source } from "./types.ts";

export type * from "./types.ts";

/** Undefined for a class that is Corinna's already. */
type Decision = Plan | Refusal | undefined;

/** Gives a result for each source, in order. Each is right whether or not the others are applied. */
export function convert(sources: readonly Source[], options: ConvertOptions = {}): Converted[] {
  const read = sources.map((source, index) => {
    options.onProgress?.("Reading", index + 1, sources.length);
    return readFile(source);
  });
  const unread = sources.filter((_, index) => !("program" in read[index]!));
  const project = surveyProject(
    read.filter((file) => "program" in file),
    unread,
    options,
  );

  return read.map((file, index) => {
    options.onProgress?.("Converting", index + 1, sources.length);
    const { path, text: original } = sources[index]!;
    const unchanged = { path, text: original, classes: [], saved: { tokens: 0, lines: 0 }, notes: [] };
    if (!("program" in file)) return { ...unchanged, error: file };

    const chosen = project.classesIn.get(file)!.filter(({ name }) => options.classes?.includes(name) ?? true);
    const decisions = new Map<Class, Decision>(
      chosen.map((owner) => [owner, owner.corinna ? undefined : planClass({ owner, project, options })]),
    );
    const text = printConfirmed(file, decisions);
    const classes = [...decisions].map(([owner, decision]) => reportOn(owner, decision));
    const notes = [...decisions].flatMap(([owner, decision]) => notesOn(owner, decision, options));
    if (text === file.text) return { ...unchanged, classes, notes };
    const saved = {
      tokens: file.tokens.count - countTokens(file, text),
      lines: file.lines.starts.length - new Lines(text).starts.length,
    };
    return { path, text: text.replaceAll("\n", file.lineEnd), classes, saved, notes };
  });
}

/** Each class was compiled alone. One that the compiler objects to in its file is left as it was. */
function printConfirmed(file: File, decisions: Map<Class, Decision>): string {
  const known = file.corinna.length > 0 ? compile(file, file.text).complaints : [];
  const complaintAbout = (text: string): string | undefined =>
    compile(file, text).complaints.find((each) => !known.some(({ message }) => message === each.message))?.message;
  for (;;) {
    const plans = [...decisions.values()].filter((each): each is Plan => !!each && !(each instanceof Refusal));
    const text = printFile(file, plans);
    const complaint = plans.length > 0 && complaintAbout(text);
    if (!complaint) return text;
    const { owner } = plans.find((plan) => complaintAbout(printFile(file, [plan]))) ?? plans[0]!;
    decisions.set(owner, new Refusal(owner.node, "the compiler would object", complaint));
  }
}

function reportOn({ name, ownConstructor }: Class, decision: Decision): ClassReport {
  const report = { name, hadConstructor: !!ownConstructor };
  if (decision instanceof Refusal) return { ...report, outcome: "left", reason: decision.reason };
  return { ...report, outcome: decision ? "converted" : "already" };
}

function notesOn({ file, name }: Class, decision: Decision, { verbose }: ConvertOptions): Note[] {
  const notes = (decision?.remarks ?? []).map(({ node, message }) => noteAt(file, node, message));
  if (!(decision instanceof Refusal && verbose)) return notes;
  return [noteAt(file, decision.node, `${name} is left alone: ${decision.message}.`), ...notes];
}
