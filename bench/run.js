// Prints each figure beside its target. `npm run bench -- emitted size` runs only those groups.
import { cpus } from "node:os";

const GROUPS = [
  "parameters",
  "construction",
  "emitted",
  "size",
  "schema",
  "compiler",
  "scaling",
  "startup",
  "check",
  "editor",
];
const chosen = process.argv.slice(2);
const unknown = chosen.find((name) => !GROUPS.includes(name));
if (unknown) {
  console.error(`There is no group "${unknown}". The groups are ${GROUPS.join(", ")}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}`);
for (const group of chosen.length > 0 ? chosen : GROUPS) {
  const { rows } = await import(`./${group}.js`);
  console.log(`\n| ${group} | against | measured | target |\n| --- | --- | --- | --- |`);
  for await (const { name, against, figure, target, isMet } of rows()) {
    console.log(`| ${name} | ${against} | ${figure} | ${target ? target + (isMet ? "" : ", missed") : "none"} |`);
  }
}
