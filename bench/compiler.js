// The compiler and its hosts, on the TypeScript sources of Zod and rxjs with one Corinna class added to each file.
import { readFileSync, readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { transformSync as babel } from "@babel/core";
import { parse } from "@babel/parser";
import { transformSync as swcAlone } from "@swc/core";
import corinnaBabel from "../dist/babel.mjs";
import { compile } from "../dist/index.mjs";
import { transformSync as corinnaSwc } from "../dist/swc.mjs";
import { compare, ratioRow } from "./measure.js";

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

function readFiles(library, isWanted) {
  const folder = new URL(`../node_modules/${library}/src/`, import.meta.url);
  const names = readdirSync(folder, { recursive: true }).filter((name) =>
    /^(?!.*(?:test|locale|bench)).*\.ts$/.test(name),
  );
  return names.toSorted().flatMap((name) => {
    const filename = fileURLToPath(new URL(name, folder));
    const plain = readFileSync(filename, "utf8");
    const source = plain + CLASS;
    return isWanted(source) ? { filename, plain, source, output: compile(source, { filename }).code } : [];
  });
}

export function* rows() {
  const files = readFiles("zod", () => true);
  const small = readFiles("rxjs", ({ length }) => length > 3000 && length < 8000);
  const each = (list, work) => (count) => {
    for (let i = 0; i < count; i++) for (const file of list) work(file);
  };
  const row = (name, against, limit, ours, theirs, list = files) =>
    ratioRow(name, against, limit, compare(each(list, ours), each(list, theirs), ROUNDS));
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
  for (const [name, list] of [
    ["`corinna/swc`", files],
    [`the same on ${small.length} files of rxjs, of about 5 kB`, small],
  ]) {
    yield row(
      name,
      "SWC on the output",
      3.5,
      ({ source, filename }) => corinnaSwc(source, { ...swcOptions, filename }),
      ({ output, filename }) => swcAlone(output, { ...swcOptions, filename }),
      list,
    );
  }
  yield row(
    "`corinna/swc`, files without the syntax",
    "SWC",
    1.1,
    ({ plain, filename }) => corinnaSwc(plain, { ...swcOptions, filename }),
    ({ plain, filename }) => swcAlone(plain, { ...swcOptions, filename }),
  );
}
