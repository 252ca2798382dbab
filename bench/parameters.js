// Classes with parameters, against the same classes by hand.
import { transformSync } from "esbuild";
import { compile } from "../dist/index.mjs";
import { compare, ratioRow } from "./measure.js";

const OURS = `
  class Vector(field x, field y, field z = 0) :public {
    plus(other) { return new Vector(x + other.x, y + other.y, z + other.z); }
    move(step) { x += step; y += step * 2; z -= step; }
  }
  class Job(field name :reader, field queue, urgent = false) {
    field retries :reader = 3;
    field delay = urgent ? 0 : 100;
    ADJUST { if (!name) throw new RangeError("name"); }
    describe() { return queue + delay; }
  }
  class Nightly(name, field hour :reader) extends Job :super(name, "night") {}`;

const BY_HAND = `
  class Vector {
    constructor(x, y, z = 0) { this.x = x; this.y = y; this.z = z; }
    plus(other) { return new Vector(this.x + other.x, this.y + other.y, this.z + other.z); }
    move(step) { this.x += step; this.y += step * 2; this.z -= step; }
  }
  class Job {
    #name; #queue; #retries = 3; #delay;
    constructor(name, queue, urgent = false) {
      this.#name = name;
      this.#queue = queue;
      this.#delay = urgent ? 0 : 100;
      if (!name) throw new RangeError("name");
    }
    get name() { return this.#name; }
    get retries() { return this.#retries; }
    describe() { return this.#queue + this.#delay; }
  }
  class Nightly extends Job {
    #hour;
    constructor(name, hour) { super(name, "night"); this.#hour = hour; }
    get hour() { return this.#hour; }
  }`;

/** The body of a loop over `i`. What it makes goes where it cannot be optimized away. */
const LOOPS = {
  "`new`, three public numbers": "kept[i & 63] = new Vector(i, 0.5, 2)",
  "`new`, a subclass with private fields and an `ADJUST`": 'kept[i & 63] = new Nightly("backup", i)',
  "arithmetic on public numbers, in place": "vectors[i & 63].move(0.25)",
  "the same, through a vector that does not escape": "sum[0] += vectors[i & 63].plus(new Vector(i, 0.5)).y",
};

/** Each loop gets classes of its own, so that no call site sees two. */
function loopOver(classes, work) {
  const loop = new Function(`"use strict"; ${classes}
    const kept = (globalThis.kept = new Array(64).fill(null)), sum = new Float64Array(1);
    const vectors = Array.from({ length: 64 }, (_, x) => new Vector(x + 0.5, 0.5, 0.5));
    return (count) => { for (let i = 0; i < count; i++) ${work}; }; // ${Math.random()}`)();
  for (let call = 0; call < 300; call++) loop(300);
  return loop;
}

export function* rows() {
  const { code } = compile(OURS, { filename: "classes.js" });
  const [ours, theirs] = [code, BY_HAND].map((classes) => transformSync(classes, { minify: true }).code.length);
  yield ratioRow("three classes, minified", "by hand", 1.02, { ours, theirs, ratio: ours / theirs }, (n) => `${n} B`);
  for (const [name, work] of Object.entries(LOOPS)) {
    yield ratioRow(name, "by hand", 1.05, compare(loopOver(code, work), loopOver(BY_HAND, work)));
  }
}
