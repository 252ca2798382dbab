// `new` with named arguments. Each row has twenty classes with names of their own, so that a shared helper sees what it
// would in a program.
import { CASES } from "./cases/construction.js";
import { loadSource, loopOver } from "./load.js";
import { compare, ratioRow } from "./measure.js";

const COPIES = Array.from({ length: 20 }, (_, index) => index);

const numbered = (text, copy) => text.replaceAll("$", copy);

/** Constructs each copy in turn. */
async function loopOverCopies(name, source, work, importedParent) {
  const loops = [];
  for (const copy of COPIES) {
    const file = `${name}-${copy}`;
    if (importedParent) await loadSource(`export ${numbered(importedParent, copy)}`, `${file}-parent`);
    const imports = importedParent ? `import { Parent } from "./${file}-parent.js";` : "";
    const { Class } = await loadSource(`${imports}\n${numbered(source, copy)}\nexport { Class };`, file);
    loops.push(loopOver(Class, { work: numbered(work, copy) }));
  }
  return (count) => loops.forEach((loop) => loop(Math.ceil(count / loops.length)));
}

export async function* rows() {
  for (const [index, { name, against, target, parent, isImported, ours, theirs, work }] of CASES.entries()) {
    const mine = await loopOverCopies(`ours-${index}`, isImported ? ours : parent + ours, work, isImported && parent);
    yield ratioRow(name, against, target, compare(mine, await loopOverCopies(`theirs-${index}`, theirs, work)));
  }
}
