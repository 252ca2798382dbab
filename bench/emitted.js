// Emitted code against hand-written code. Every case runs in this one process, as the classes of a program would.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { compile } from "../dist/index.mjs";
import { compare, ratioRow } from "./measure.js";

const OUTPUT = new URL("dist/", import.meta.url);
const RUNTIME = new URL("../dist/runtime.mjs", import.meta.url).href;

async function load(name, { extension = "js", ...options } = {}) {
  const source = readFileSync(new URL(`cases/${name}.cor`, import.meta.url), "utf8");
  const file = new URL(extension === "js" ? `${name}.js` : `${name}.${extension}.js`, OUTPUT);
  mkdirSync(OUTPUT, { recursive: true });
  writeFileSync(file, compile(source, { filename: `${name}.${extension}`, runtime: RUNTIME, ...options }).code);
  return import(file);
}

/** A loop of its own for each class, so that no call site sees two. Its results go where they cannot be optimized away. */
function loopOver(Class, { setUp = "", work }) {
  const body = `const kept = (globalThis.kept = new Array(64).fill(null)); ${setUp};
    return (count) => { for (let i = 0; i < count; i++) kept[i & 63] = ${work}; }; // ${Class.name} ${Math.random()}`;
  return new Function("Class", body)(Class);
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
const onInstances = (work) => ({
  setUp: "const all = Array.from({ length: 64 }, (_, x) => new Class({ x }))",
  work: `all[i & 63].${work}`,
});

export async function* rows() {
  const ours = { ...(await load("classes")), ...(await load("lenient", { unknownArguments: "ignore" })) };
  const [inJs, inTs] = [await load("imported-parent"), await load("imported-parent", { extension: "ts" })];
  const theirs = await import("./cases/by-hand.js");
  const [checked, plain] = ["by hand, same checks", "by hand"];

  const cases = [
    ["`new`, four arguments", checked, 1.15, ours.Point, theirs.Point, FOUR],
    ['the same with `"ignore"`', "by hand, no checks", 1.15, ours.Lenient, theirs.Unchecked, FOUR],
    ["`new`, a subclass whose parent has an `ADJUST`", checked, 1.4, ours.Child, theirs.Child, FOUR],
    ["the same with an imported parent", checked, 1.4, inJs.Child, theirs.Child, FOUR],
    ["the same with an imported parent, in a `.ts` file", checked, 1.4, inTs.Child, theirs.Child, FOUR],
    ["`new`, four arguments", "Zod `strictObject`", 0.2, ours.Point, theirs.WithZod, FOUR],
    ["field read", plain, 1.05, ours.Counter, theirs.Counter, onInstances("read()")],
    ["field write", plain, 1.05, ours.Counter, theirs.Counter, onInstances("write(i)")],
    ["reader", plain, 1.05, ours.Counter, theirs.Counter, onInstances("x")],
    ["method", plain, 1.05, ours.Counter, theirs.Counter, onInstances("scaled(i & 7)")],
    ["`:via` operation", plain, 1.05, ours.Counter, theirs.Counter, onInstances("inc(i & 1)")],
    ["a write checked by `:isa(Number)`", plain, 2, ours.Counter, theirs.Counter, onInstances("setLimit(i)")],
    ["`:lazy` read", plain, undefined, ours.Lazy, theirs.Lazy, onInstances("label")],
    ["`new` with two roles", checked, undefined, ours.WithRoles, theirs.Point, FOUR],
    ["`new` with two roles", "ts-mixer", undefined, ours.WithRoles, theirs.WithMixer, FOUR],
    ["a role's method", plain, undefined, ours.RoleCounter, theirs.Counter, onInstances("scaled(i & 7)")],
    ["a role's method", "ts-mixer", undefined, ours.RoleCounter, theirs.MixerCounter, onInstances("scaled(i & 7)")],
    [
      "`:before`, `:around` and `:after`",
      "an override",
      undefined,
      ours.Wrapped,
      theirs.Wrapped,
      onInstances("scaled(i & 7)"),
    ],
    [
      "`:before`, `:around` and `:after`",
      "an override over ts-mixer",
      undefined,
      ours.Wrapped,
      theirs.MixerWrapped,
      onInstances("scaled(i & 7)"),
    ],
    ["`new` with `NEWARGS`", checked, undefined, ours.Positional, theirs.Positional, { work: "new Class(i, 2, 3, 4)" }],
    [
      "`new` with a `default`",
      checked,
      undefined,
      ours.Defaulted,
      theirs.Defaulted,
      { work: "new Class({ x: i, y: 2, z: 3 })" },
    ],
  ];
  for (const [name, against, limit, Ours, Theirs, loop] of cases) {
    yield ratioRow(name, against, limit, compare(loopOver(Ours, loop), loopOver(Theirs, loop)));
  }

  const [mine, other] = [ours.Point, theirs.Point].map(bytesPerInstance);
  yield ratioRow("heap per instance", plain, 1, { ours: mine, theirs: other, ratio: mine / other }, (n) => `${n} B`);
}
