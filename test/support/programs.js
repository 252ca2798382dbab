// The programs under fixtures/run, and running many of them in one process.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { makeProject, ROOT } from "./project.js";

const RUN = join(ROOT, "fixtures/run");
const read = (path) => readFileSync(join(RUN, path));

/** Each has an `entry`, and its `files` by path. */
function findPrograms(folder = "") {
  const items = readdirSync(join(RUN, folder), { withFileTypes: true });
  const main = items.find((item) => item.isFile() && item.name.startsWith("main."));
  if (main) {
    const names = readdirSync(join(RUN, folder), { recursive: true }).filter((name) => /\.\w+$/.test(name));
    const files = Object.fromEntries(names.map((name) => [folder + name, read(folder + name)]));
    return [{ entry: folder + main.name, files }];
  }
  return items.flatMap((item) => {
    const path = folder + item.name;
    return item.isDirectory() ? findPrograms(`${path}/`) : { entry: path, files: { [path]: read(path) } };
  });
}

export const PROGRAMS = findPrograms();

export const SINGLE_COR_FILES = PROGRAMS.filter(
  ({ entry, files }) => entry.endsWith(".cor") && Object.keys(files).length === 1,
);

export function asTypeScript({ entry, files }) {
  const name = entry.replace(/\.cor$/, ".ts");
  return { entry: name, files: { [name]: files[entry] } };
}

/**
 * Runs programs in a scratch project, and gives the errors of those that fail, by entry.
 *
 * `door` is either `{ transform }`, the text of a module whose default export compiles a file, or `{ command }`,
 * the words that run a file which needs no compiling first. It may add `files`, `packages`, and the `node` to use.
 */
export async function failuresOf(programs, door, options = {}) {
  const sources = programs.flatMap(({ files }) => Object.entries(files).map(([name, text]) => [`src/${name}`, text]));
  const project = makeProject({
    packages: { ...inCheckout(["zod", "valibot", "arktype"]), ...door.packages },
    files: {
      "package.json": { type: "module", corinna: options },
      "batch.js": readFileSync(new URL("batch.js", import.meta.url)),
      "entries.json": programs.map(({ entry }) => entry),
      ...(door.transform && { "transform.js": door.transform }),
      ...Object.fromEntries(sources),
      ...door.files,
    },
  });
  try {
    const [command, ...args] = door.command ?? [door.node ?? "node"];
    const { status, output } = await project.run(command, [...args, "batch.js"]);
    if (status !== 0) throw new Error(`The batch ended with ${status}:\n${output}`);
    const results = JSON.parse(project.read("results.json"));
    return Object.fromEntries(
      programs.flatMap(({ entry }) => (results[entry] === true ? [] : [[entry, results[entry]]])),
    );
  } finally {
    project.remove();
  }
}

export function inCheckout(names) {
  return Object.fromEntries(names.map((name) => [name, join(ROOT, "node_modules", name)]));
}
