// `corinna check` against `tsc --noEmit` on 10,000 files, in time on the clock. Where some files have our syntax, tsc
// checks the same classes as written by hand.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { CLI, makeProject, ROOT } from "../test/support/project.js";
import { median, ratioRow } from "./measure.js";

const FILES = 10_000;
const ROUNDS = 3;
const RELEASES = [
  ["5.9", join(ROOT, "test/typescript-eslint/node_modules/typescript"), 1.5],
  ["7", join(ROOT, "node_modules/typescript"), 3],
];

const BY_HAND = `#id: number;
  #name: string;
  constructor({ id, name = "" }: { id: number; name?: string }) { this.#id = id; this.#name = name; }
  get id() { return this.#id; }
  get name() { return this.#name; }`;
const WITH_SYNTAX = `field id: number :param :reader;
  field name: string :param :reader = "";`;

/** Each module imports the first, and its parent in a tree. */
function projectOf(typescript, hasSyntax) {
  const compilerOptions = { strict: true, module: "nodenext", target: "es2022", types: [], skipLibCheck: true };
  const files = { "tsconfig.json": { compilerOptions } };
  const stemOf = (index) => `d${index % 100}/m${index}`;
  for (let index = 0; index < FILES; index++) {
    files[`${stemOf(index)}.ts`] = `import type { Item as First } from "../${stemOf(0)}.js";
import { Item as Parent } from "../${stemOf(index >> 1)}.js";
export class Item {
  ${hasSyntax(index) ? WITH_SYNTAX : BY_HAND}
  describe(others: First[]): string[] { return others.filter(({ id }) => id > this.id).map(({ name }) => name); }
}
export const make = (id: number): Parent => new Parent({ id });
`;
  }
  return makeProject({ files, packages: { typescript } });
}

/** In nanoseconds. It throws if the check finds an error. */
function timeOf(project, ...args) {
  const start = performance.now();
  execFileSync(process.execPath, args, { cwd: project.dir, encoding: "utf8" });
  return (performance.now() - start) * 1e6;
}

export function* rows() {
  for (const [release, typescript, limit] of RELEASES) {
    const [plain, mixed] = [() => false, (index) => index % 10 === 0].map((each) => projectOf(typescript, each));
    try {
      const rounds = Array.from({ length: ROUNDS }, () => [
        timeOf(plain, join(typescript, "bin/tsc"), "--noEmit"),
        timeOf(plain, CLI, "check"),
        timeOf(mixed, CLI, "check"),
      ]);
      const [theirs, ...times] = [0, 1, 2].map((side) => median(rounds.map((round) => round[side])));
      for (const [index, kind] of ["without the syntax", "a tenth with the syntax"].entries()) {
        const figures = { ours: times[index], theirs, ratio: times[index] / theirs };
        yield ratioRow(`\`corinna check\`, 10,000 files, ${kind}`, `tsc ${release}`, limit, figures);
      }
    } finally {
      for (const project of [plain, mixed]) project.remove();
    }
  }
}
