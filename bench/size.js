// Bundled and minified by esbuild, then gzipped.
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { compile } from "../dist/index.mjs";

const RUNTIME = fileURLToPath(new URL("../dist/runtime.mjs", import.meta.url));

const ONE_CLASS = `export class Point {
  field x :param :reader;
  field y :param :reader = 0;
  ADJUST { if (x < 0) throw new RangeError("x"); }
}`;

function sizeRow(name, contents, limit) {
  const stdin = { contents, resolveDir: "." };
  const [bundle] = buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false }).outputFiles;
  const bytes = gzipSync(bundle.contents, { level: 9 }).length;
  return { name, against: "minified, gzipped", figure: `${bytes} B`, target: `${limit} B`, isMet: bytes <= limit };
}

export function* rows() {
  const { code } = compile(ONE_CLASS, { filename: "point.js", runtime: RUNTIME });
  yield sizeRow("a class with `:param`, `:reader` and `ADJUST`, and its runtime", code, 2000);
  yield sizeRow("the whole runtime", `export * from ${JSON.stringify(RUNTIME)};`, 5000);
}
