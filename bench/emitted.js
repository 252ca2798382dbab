// Emitted code against hand-written code. Every case runs in this one process, as the classes of a program would.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { compile } from "../dist/index.mjs";
import { STRICT_CLASSES, strictClass } from "./cases/strict.js";
import { compare, ratioRow } from "./measure.js";

const OUTPUT = new URL("dist/", import.meta.url);
const RUNTIME = new URL("../dist/runtime.mjs", import.meta.url).href;

async function loadSource(source, name, { extension = "js", ...options } = {}) {
  const file = new URL(extension === "js" ? `${name}.js` : `${name}.${extension}.js`, OUTPUT);
  mkdirSync(OUTPUT, { recursive: true });
  writeFileSync(file, compile(source, { filename: `${name}.${extension}`, runtime: RUNTIME, ...options }).code);
  return import(file);
}

function load(name, options) {
  return loadSource(readFileSync(new URL(`cases/${name}.cor`, import.meta.url), "utf8"), name, options);
}

/** Twenty classes with names of their own, so that a shared helper sees what it would in a program. */
async function twentyClassesRow() {
  const lists = Array.from({ length: 20 }, (_, index) => [..."xyzw"].map((name) => name + index));
  const declare = ([x, y, z, w]) => `class { field ${x}, ${y} :param :reader; field ${z}, ${w} :param :reader = 0; }`;
  const { default: ours } = await loadSource(`export default [${lists.map(declare)}];`, "twenty");
  const { default: theirs } = await loadSource(
    `export default [${lists.map((names) => strictClass(names))}];`,
    "twenty-by-hand",
  );
  const inTurn = (classes) => {
    const loops = lists.map(([x, y, z, w], index) =>
      loopOver(classes[index], { work: `new Class({ ${x}: i, ${y}: 2, ${z}: 3, ${w}: 4 })` }),
    );
    return (count) => loops.forEach((loop) => loop(Math.ceil(count / loops.length)));
  };
  const result = compare(inTurn(ours), inTurn(theirs));
  return ratioRow("`new`, four arguments, with twenty such classes in use", "by hand, same checks", 1.1, result);
}

/** A loop of its own for each class, so that no call site sees two. Its results go where they cannot be optimized away. */
function loopOver(Class, { setUp = "", work }) {
  const body = `const kept = (globalThis.kept = new Array(64).fill(null)); ${setUp};
    return (count) => { for (let i = 0; i < count; i++) kept[i & 63] = ${work}; }; // ${Class.name} ${Math.random()}`;
  const loop = new Function("Class", body)(Class);
  // Many short calls get the whole function compiled, and not only its running loop.
  for (let call = 0; call < 300; call++) loop(300);
  return loop;
}

function bytesPerInstance(Class) {
  const instances = Array.from({ length: 500_000 }, () => null);
  globalThis.gc();
  const before = process.memoryUsage().heapUsed;
  for (let i = 0; i < instances.length; i++) instances[i] = new Class({ x: i, y: 2, z: 3, w: 4 });
  globalThis.gc();
  return Math.round((process.memoryUsage().heapUsed - before) / instances.length);
}

const FOUR = { work: "new Class({ x: i, y: 2, z: 3, w: 4 })" };
const POSITIONS = { work: "new Class(i, 2, 3, 4)" };
const onInstances = (work) => ({
  setUp: "const all = Array.from({ length: 64 }, (_, x) => new Class({ x }))",
  work: `all[i & 63].${work}`,
});

export async function* rows() {
  const ours = { ...(await load("classes")), ...(await load("lenient", { unknownArguments: "ignore" })) };
  const inTs = await load("imported-parent", { extension: "ts" });
  const theirs = { ...(await import("./cases/by-hand.js")), ...(await loadSource(STRICT_CLASSES, "strict")) };
  const [checked, plain, positional] = ["by hand, same checks", "by hand", "a positional constructor"];

  const scaled = onInstances("scaled(i & 7)");
  const wrapped = "`:before`, `:around` and `:after`";

  yield await twentyClassesRow();
  const cases = [
    ['`new`, four arguments, with `"ignore"`', "by hand, no checks", 1.15, ours.Lenient, theirs.Unchecked, FOUR],
    ["`new`, four arguments", "Zod `strictObject`", 0.2, ours.Point, theirs.WithZod, FOUR],
    ["`new` with an `ADJUST`", checked, undefined, ours.Adjusted, theirs.Adjusted, FOUR],
    ["`new`, a subclass whose parent has an `ADJUST`", checked, 1.4, ours.Child, theirs.Child, FOUR],
    ["the same with an imported parent, in a `.ts` file", checked, 1.4, inTs.Child, theirs.Child, FOUR],
    ["`new` through a `NEWARGS` with no body", positional, 1.2, ours.Positional, theirs.Positional, POSITIONS],
    [
      "the same with `{ ... }`",
      positional,
      1.2,
      ours.WithOptions,
      theirs.WithOptions,
      { work: "new Class(i, 2, { z: 3, w: 4 })" },
    ],
    ["the same in a subclass with `SUPERARGS`", positional, 1.2, ours.Forwarding, theirs.PositionalChild, POSITIONS],
    ["the same in a subclass without", positional, 1.2, ours.PositionalChild, theirs.PositionalChild, POSITIONS],
    ["`new` through a `NEWARGS` with a body", positional, 2.5, ours.Built, theirs.Positional, POSITIONS],
    [
      "`new` with a `default`",
      checked,
      1.5,
      ours.Defaulted,
      theirs.Defaulted,
      { work: "new Class({ x: i, y: 2, z: 3 })" },
    ],
    ["`new` with two roles", checked, 2.5, ours.WithRoles, theirs.Point, FOUR],
    ["`new` with two roles", "ts-mixer", undefined, ours.WithRoles, theirs.WithMixer, FOUR],
    ["field read", plain, 1.05, ours.Counter, theirs.Counter, onInstances("read()")],
    ["field write", plain, 1.05, ours.Counter, theirs.Counter, onInstances("write(i)")],
    ["reader", plain, 1.05, ours.Counter, theirs.Counter, onInstances("x")],
    ["method", plain, 1.05, ours.Counter, theirs.Counter, scaled],
    ["a role's method", plain, undefined, ours.RoleCounter, theirs.Counter, scaled],
    ["`:via` operation", plain, 1.05, ours.Counter, theirs.Counter, onInstances("inc(i & 1)")],
    ["a write checked by `:isa(Number)`", plain, 2, ours.Counter, theirs.Counter, onInstances("setLimit(i)")],
    ["`:lazy` read", plain, undefined, ours.Lazy, theirs.Lazy, onInstances("label")],
    [wrapped, "an override", 2, ours.Wrapped, theirs.Wrapped, scaled],
  ];
  for (const [name, against, limit, Ours, Theirs, loop] of cases) {
    yield ratioRow(name, against, limit, compare(loopOver(Ours, loop), loopOver(Theirs, loop)));
  }

  const [mine, other] = [ours.Point, theirs.Point].map(bytesPerInstance);
  yield ratioRow("heap per instance", plain, 1, { ours: mine, theirs: other, ratio: mine / other }, (n) => `${n} B`);
}
