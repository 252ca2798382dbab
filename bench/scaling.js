// Ten times the input against the usual size.
import { execFileSync } from "node:child_process";
import { compile } from "../dist/index.mjs";
import { compare, ratioRow } from "./measure.js";

const repeat = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join("\n");

const INPUTS = {
  classes: (count) => repeat(count, (i) => `class C${i} { field x :param :reader; ADJUST { x++; } m() { return x; } }`),
  fields: (count) =>
    `class C {\n${repeat(count, (i) => `  field f${i} :param :reader = ${i};\n  m${i}() { return f${i}; }`)}\n}`,
  "look-alike strings": (count) =>
    `${repeat(count * 5, (i) => `const s${i} = "{ field x :param; ADJUST { } }";`)}\nclass C { field x; }`,
};
const USUAL = 200;

/** The bytes that one compilation allocates, in a process whose young generation is too large to be collected. */
function allocated(source) {
  const script = `import { compile } from ${JSON.stringify(import.meta.resolve("../dist/index.mjs"))};
    const source = (await import("node:fs")).readFileSync(0, "utf8");
    compile("class Warm { field x :param :reader; ADJUST {} }");
    gc();
    const used = () => process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers;
    const before = used();
    compile(source);
    console.log(used() - before);`;
  const flags = ["--expose-gc", "--min-semi-space-size=512", "--max-semi-space-size=512", "--input-type=module"];
  return Number(execFileSync(process.execPath, [...flags, "--eval", script], { input: source }));
}

export function* rows() {
  for (const [name, make] of Object.entries(INPUTS)) {
    const [large, usual] = [make(USUAL * 10), make(USUAL)];
    const compiling = (source) => (count) => {
      for (let i = 0; i < count; i++) compile(source);
    };
    yield ratioRow(`ten times the ${name}: time`, "the usual size", 14, compare(compiling(large), compiling(usual), 9));
    const [ours, theirs] = [large, usual].map(allocated);
    const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;
    yield ratioRow(
      `ten times the ${name}: memory`,
      "the usual size",
      14,
      { ours, theirs, ratio: ours / theirs },
      megabytes,
    );
  }
}
