// The compiler and its hosts, on Zod's TypeScript sources with one Corinna class added to each file.
import { readFileSync, readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { transformSync as babel } from "@babel/core";
import { parse } from "@babel/parser";
import { transformSync as swcAlone } from "@swc/core";
import corinnaBabel from "../dist/babel.mjs";
import { compile } from "../dist/index.mjs";
import { transformSync as corinnaSwc } from "../dist/swc.mjs";
import { compare, ratioRow } from "./measure.js";

const SOURCES = new URL("../node_modules/zod/src/", import.meta.url);
const ROUNDS = 9;

const CLASS = `
export class Session {
  common opened :reader = 0;
  field user: string :param :reader;
  field retries: number :param = 3;
  field log: string[] = [];
  ADJUST (:quiet = false) {
    opened++;
    if (!quiet) log.push(\`opened for \${user}\`);
  }
  retry(): boolean { return retries-- > 0; }
}
`;

function readFiles() {
  const names = readdirSync(SOURCES, { recursive: true }).filter((name) =>
    /^(?!.*(?:test|locale|bench)).*\.ts$/.test(name),
  );
  return names.toSorted().map((name) => {
    const filename = fileURLToPath(new URL(name, SOURCES));
    const plain = readFileSync(filename, "utf8");
    return { filename, plain, source: plain + CLASS, output: compile(plain + CLASS, { filename }).code };
  });
}

export function* rows() {
  const files = readFiles();
  const each = (work) => (count) => {
    for (let i = 0; i < count; i++) for (const file of files) work(file);
  };
  const row = (name, against, limit, ours, theirs) =>
    ratioRow(name, against, limit, compare(each(ours), each(theirs), ROUNDS));
  const kilobytes = Math.round(files.reduce((sum, { source }) => sum + source.length, 0) / 1000);

  yield row(
    `\`compile()\`, ${files.length} files, ${kilobytes} kB`,
    "`@babel/parser` on the output",
    3,
    ({ source, filename }) => compile(source, { filename }),
    ({ output }) => parse(output, { sourceType: "module", plugins: ["typescript"] }),
  );

  const presets = [fileURLToPath(import.meta.resolve("@babel/preset-typescript"))];
  const babelOptions = { configFile: false, babelrc: false, sourceMaps: true, compact: false, presets };
  const plugins = [corinnaBabel];
  yield row(
    "the Babel plugin",
    "Babel on the output",
    1.3,
    ({ source, filename }) => babel(source, { ...babelOptions, filename, plugins }),
    ({ output, filename }) => babel(output, { ...babelOptions, filename }),
  );

  const swcOptions = { swcrc: false, sourceMaps: true, jsc: { target: "es2022", parser: { syntax: "typescript" } } };
  yield row(
    "`corinna/swc`",
    "SWC on the output",
    3.5,
    ({ source, filename }) => corinnaSwc(source, { ...swcOptions, filename }),
    ({ output, filename }) => swcAlone(output, { ...swcOptions, filename }),
  );
  yield row(
    "`corinna/swc`, files without the syntax",
    "SWC",
    1.1,
    ({ plain, filename }) => corinnaSwc(plain, { ...swcOptions, filename }),
    ({ plain, filename }) => swcAlone(plain, { ...swcOptions, filename }),
  );
}
