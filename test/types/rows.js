// Reads the lists under fixtures/agreement and fixtures/twins. fixtures/README.md describes their form.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "vitest";
import { ROOT } from "../support/index.js";

const EXPORTED = /^export (?:abstract |async )?(class|role|const|function|type|interface|enum) (\w+)/gm;
const KNOWN = /^\/\/ known(?: \((.+?)\))?: /gm;

/** Each row has an `id` that starts the names of its files, a `library` (which may be empty) and a `program`. */
export function readRows(name) {
  const folder = join(ROOT, "fixtures", name);
  return readdirSync(folder).flatMap((file) =>
    readFileSync(join(folder, file), "utf8")
      .split(/^=== /m)
      .slice(1)
      .map((text, index) => {
        const [, title, source] = /^(.*)\n([^]*)$/.exec(text);
        const [program, library = ""] = source.split(/^---\n/m).toReversed();
        const known = [...source.matchAll(KNOWN)].flatMap(([, places = "all"]) => places.split(", "));
        return { id: `${file.replace(/\..*/, "")}-${index + 1}`, title, library, program, known };
      }),
  );
}

/** The rows' files. Each program imports its library from `from`, on a line that stands before its own. */
export function filesOf(rows, from = "../library") {
  const prelude = 'import { is } from "../is.js";';
  return Object.fromEntries([
    ["src/is.ts", readFileSync(join(ROOT, "packages/editor/test/typescript/project/expect.ts"), "utf8")],
    ...rows.flatMap(({ id, library, program }) => {
      const names = [...library.matchAll(EXPORTED)].map(([, kind, name]) =>
        kind === "type" || kind === "interface" ? `type ${name}` : name,
      );
      return [
        [`src/library/${id}.cor`, `${prelude}\n${library}`],
        [`src/programs/${id}.cor`, `${prelude} import { ${names.join(", ")} } from "${from}/${id}.js";\n${program}`],
      ];
    }),
  ]);
}

export function tsconfig(compilerOptions, include = ["src"]) {
  const defaults = { strict: true, target: "esnext", module: "preserve", types: [], lib: ["esnext", "dom"] };
  return { compilerOptions: { ...defaults, skipDefaultLibCheck: true, ...compilerOptions }, include };
}

/** A checker's errors by row, each with the text of its line. A failure that belongs to no row is thrown. */
export function errorsByRow(project, { status, output }) {
  const errors = new Map();
  for (const [message, file, line] of output.matchAll(/^(?:(\S+)\((\d+),\d+\): )?error .*(?:\n {2}.*)*/gm)) {
    const id = /([\w-]+-\d+)\.[\w.]+$/.exec(file ?? "")?.[1];
    if (!id) throw new Error(message);
    errors.set(id, [...(errors.get(id) ?? []), { line: project.read(file).split("\n")[line - 1], message }]);
  }
  if (status !== 0 && errors.size === 0) throw new Error(output);
  return errors;
}

/** A row that is known to go wrong in this place must still do so, or else lose its mark. A mark may name a major version: "check on 7". */
export function testRows(rows, place, check, version) {
  for (const row of rows) {
    const isKnown = ["all", place, `${place} on ${version}`].some((mark) => row.known.includes(mark));
    (isKnown ? test.fails : test)(`${row.id}: ${row.title}`, () => check(row));
  }
}
