// The converter: a pure function from sources to sources and reasons.
import { isChosen, planHierarchy } from "./plan/hierarchy.ts";
import type { Setbacks } from "./plan/hierarchy.ts";
import { Refusal } from "./plan/plan.ts";
import type { Plan } from "./plan/plan.ts";
import { changesAnything, complaintAbout, printFile } from "./print/file.ts";
import { ancestorsOf } from "./project/classes.ts";
import type { Class } from "./project/classes.ts";
import { surveyProject } from "./project/project.ts";
import { noteAt, readFile } from "./syntax/file.ts";
import type { File } from "./syntax/file.ts";
import type { Converted, ConvertOptions, Outcome, Source } from "./types.ts";

export type * from "./types.ts";

/** Gives a result for each source, in order. Each new text has been compiled, with no error and no new warning. */
export function convert(sources: readonly Source[], options: ConvertOptions = {}): Converted[] {
  const read = sources.map((source, index) => {
    options.onProgress?.("Reading", index + 1, sources.length);
    return readFile(source);
  });
  const files = read.filter((file) => "program" in file);
  const unread = sources.filter((_, index) => !("program" in read[index]!));
  const project = surveyProject(files, unread, !!options.private);
  const classesIn = new Map(files.map((file) => [file, [] as Class[]]));
  for (const each of project.classes) classesIn.get(each.file)!.push(each);

  const plans = new Map<Class, Plan>();
  const texts = new Map<File, string>();
  const setbacks: Setbacks = new Map();
  const pending = new Set(files);
  const planAround = (owner: Class): void => {
    const root = ancestorsOf(owner).at(-1) ?? owner;
    for (const plan of planHierarchy({ owner: root, project, options }, setbacks)) {
      plans.set(plan.owner, plan);
      pending.add(plan.owner.file);
    }
  };

  // If the compiler objects, less is made of the class at fault. That bears on its relatives, whose files come round again.
  for (const file of pending) {
    const classes = classesIn.get(file)!;
    for (const each of classes) if (!plans.has(each)) planAround(each);
    pending.delete(file);
    const changes = classes.map((each) => plans.get(each)!).filter(changesAnything);
    const text = printFile(file, changes);
    const complaint = changes.length > 0 && complaintAbout(file, text);
    if (complaint) {
      const { owner } = changes.find((plan) => complaintAbout(file, printFile(file, [plan]))) ?? changes[0]!;
      const refusal = new Refusal(owner.node, `the compiler would object (${complaint.replace(/\.(?:\s[^]*)?$/, "")})`);
      setbacks.set(owner, [...(setbacks.get(owner) ?? []), refusal]);
      planAround(owner);
    } else texts.set(file, text);
    options.onProgress?.("Converting", texts.size, files.length);
  }

  return read.map((file, index) => {
    const { path, text } = sources[index]!;
    if (!("program" in file)) return { path, text, error: file, classes: [], notes: [] };
    const chosen = classesIn.get(file)!.filter((owner) => isChosen({ owner, project, options }));
    const own = chosen.map((each) => plans.get(each)!);
    return {
      path,
      text: texts.get(file)!,
      classes: own.map((plan) => ({
        name: plan.owner.name,
        hadConstructor: !!plan.owner.ownConstructor,
        outcome: outcomeOf(plan),
      })),
      notes: own.flatMap(({ reasons }) => reasons.map(({ node, message }) => noteAt(file, node, message))),
    };
  });
}

function outcomeOf(plan: Plan): Outcome {
  if (plan.owner.corinna) return "already";
  return plan.construction ? "converted" : changesAnything(plan) ? "partly" : "left";
}
