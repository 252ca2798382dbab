// Bundled and minified by esbuild.
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync, transformSync } from "esbuild";
import { compile } from "../dist/index.mjs";
import { ratioRow } from "./measure.js";

const SMALL = `class Point {
  field x :param :reader;
  field y :param :reader = 0;
  ADJUST { if (x < 0) throw new RangeError("x"); }
}`;

const TYPICAL = `class Job {
  field name :param :reader;
  field queue :param :reader;
  field retries :param = 3;
  field delay :param = 0;
  ADJUST (:urgent = false) { if (urgent) delay = 0; }
}`;

// Like our output, it leaves the test of the shape and the messages to shared functions, which are not counted.
const TYPICAL_BY_HAND = `class Job {
  #name;
  #queue;
  #retries;
  #delay;
  constructor(args = {}) {
    requireObject(arguments);
    for (const key in args) {
      if (key !== "name" && key !== "queue" && key !== "retries" && key !== "delay" && key !== "urgent") refuse(key);
    }
    const { name, queue, retries = 3, delay = 0, urgent = false } = args;
    if (name === undefined || queue === undefined) refuse(args);
    this.#name = name;
    this.#queue = queue;
    this.#retries = retries;
    this.#delay = delay;
    if (urgent) this.#delay = 0;
  }
  get name() { return this.#name; }
  get queue() { return this.#queue; }
}`;

/** The bytes of the class alone, without the imports before it or the export after it. */
function classBytes(module) {
  const { code } = transformSync(`${module}\nexport { Job };`, { minify: true, format: "esm" });
  return /class\b.*(?=export)/s.exec(code)[0].length;
}

function bundleRow(name, conditions, limit, filename = "point.js") {
  const exported = filename.endsWith(".cjs") ? "exports.Point = Point;" : "export { Point };";
  const stdin = {
    contents: compile(`${SMALL}\n${exported}`, { filename }).code,
    resolveDir: fileURLToPath(new URL("..", import.meta.url)),
  };
  const [bundle] = buildSync({
    stdin,
    conditions,
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  }).outputFiles;
  const bytes = gzipSync(bundle.contents, { level: 9 }).length;
  return {
    name,
    against: "minified, gzipped",
    figure: `${bytes} B`,
    target: limit && `${limit} B`,
    isMet: bytes <= limit,
  };
}

export function* rows() {
  const ours = classBytes(compile(TYPICAL, { filename: "job.mjs" }).code);
  const theirs = classBytes(`import { refuse, requireObject } from "checks"; ${TYPICAL_BY_HAND}`);
  const typical = "a class of four fields, two readers and an `ADJUST` with a signature";
  yield ratioRow(
    typical,
    "by hand, same checks, minified",
    1.44,
    { ours, theirs, ratio: ours / theirs },
    (n) => `${n} B`,
  );
  yield bundleRow("a class of two fields and an `ADJUST`, with its runtime", ["production"], 1300);
  yield bundleRow("the same without the condition `production`", []);
  yield bundleRow("the same by `require`, with `production`", ["production"], 2500, "point.cjs");
  yield bundleRow("the same by `require`, without", [], 2500, "point.cjs");
}
