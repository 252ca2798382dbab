// Emitted code against hand-written code. Every case runs in this one process, as the classes of a program would.
import { readFileSync } from "node:fs";
import { loadSource, loopOver } from "./load.js";
import { compare, ratioRow } from "./measure.js";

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
  const ours = await loadSource(readFileSync(new URL("cases/classes.cor", import.meta.url), "utf8"), "classes");
  const theirs = await import("./cases/by-hand.js");
  const plain = "by hand";
  const scaled = onInstances("scaled(i & 7)");
  const wrapped = "`:before`, `:around` and `:after`";

  const cases = [
    ["`new`, four arguments", "Zod `strictObject`", 0.2, ours.Point, theirs.WithZod, FOUR],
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

  const [mine, other] = [ours.Point, theirs.Unchecked].map(bytesPerInstance);
  yield ratioRow("heap per instance", plain, 1, { ours: mine, theirs: other, ratio: mine / other }, (n) => `${n} B`);
}
