// From starting the command to the exit of a one-class program. tsx runs the class as written by hand, from its cache.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { compare, ratioRow } from "./measure.js";

const CORINNA = fileURLToPath(new URL("../dist/cli.mjs", import.meta.url));
const TSX = createRequire(import.meta.url).resolve("tsx/cli");

const USE = "console.log(new Point({ x: 1 }).x);";
const FILES = {
  "ours.cor": `export class Point { field x: number :param :reader; }\n${USE}`,
  "theirs.ts": `export class Point {
    #x: number;
    constructor({ x }: { x: number }) { this.#x = x; }
    get x() { return this.#x; }
  }\n${USE}`,
};

function starter(cwd, ...args) {
  return (count) => {
    for (let index = 0; index < count; index++) {
      const printed = execFileSync(process.execPath, args, { cwd, encoding: "utf8" });
      if (printed !== "1\n") throw new Error(`${args.join(" ")} printed ${printed}`);
    }
  };
}

export function* rows() {
  for (const type of ["module", undefined]) {
    const folder = mkdtempSync(join(tmpdir(), "corinna-startup-"));
    try {
      const files = { ...FILES, "package.json": JSON.stringify({ type }) };
      for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
      const times = compare(starter(folder, CORINNA, "run", "ours.cor"), starter(folder, TSX, "theirs.ts"));
      yield ratioRow(`\`corinna run\`, in a package of ${type ? `type ${type}` : "no type"}`, "tsx", 1, times);
    } finally {
      rmSync(folder, { recursive: true });
    }
  }
}
