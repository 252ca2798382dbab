// What the tsserver plugin costs a project that has no Corinna syntax, and how long the content mapper takes to start.
// Times are of CPU, which Linux gives for a running process.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Editor } from "../packages/editor/test/tsserver/editor.js";
import { makeProject, ROOT } from "../test/support/project.js";
import { duration, median, ratioRow } from "./measure.js";

const FILES = 1000;
const ROUNDS = 5;
const KEYSTROKES = 20;

const moduleAt = (
  index,
) => `${index > 0 ? `import { Model${index >> 1} } from "../d${(index >> 1) % 20}/m${index >> 1}";` : ""}
/** A model, with a field or two. */
export class Model${index} {
  #items = new Map<string, number>();
  constructor(readonly name: string) {}
${Array.from({ length: 12 }, (_, n) => `  method${n}(key: string, count = ${n}) {\n    switch (key) {\n      default:\n        return this.#items.set(key, count).size;\n    }\n  }`).join("\n")}
}
export const made${index} = new Model${index >> 1}("${index}");
`;

function nanosecondsOf(pid) {
  const tasks = readdirSync(`/proc/${pid}/task`);
  return tasks.reduce((sum, task) => sum + parseInt(readFileSync(`/proc/${pid}/task/${task}/schedstat`, "utf8")), 0);
}

/** From the start of the process to a file's errors; then for each letter, its completions and errors. */
async function session(project, plugins) {
  const name = `d${(FILES - 1) % 20}/m${FILES - 1}.ts`;
  const editor = new Editor(project, { plugins });
  try {
    await editor.open(name);
    await editor.diagnostics(name);
    const load = nanosecondsOf(editor.pid);
    const text = editor.texts[name];
    for (let count = 1; count <= KEYSTROKES; count++) {
      await editor.entries(await editor.type(name, `${text}${"m".repeat(count)}¦`));
      await editor.diagnostics(name);
    }
    return { load, keystroke: (nanosecondsOf(editor.pid) - load) / KEYSTROKES };
  } finally {
    editor.close();
  }
}

/** The CPU of a process until it has answered `initialize` and seen its input end. */
function startUp(...args) {
  const request = JSON.stringify({ jsonrpc: "2.0", id: 1, method: "initialize", params: {} });
  const report = "process.on('exit', () => console.error(process.cpuUsage().user + process.cpuUsage().system));";
  const { stderr } = spawnSync(
    process.execPath,
    ["--eval", `${report} ${args.map((file) => `require(${JSON.stringify(file)})`)}`],
    {
      input: `Content-Length: ${request.length}\r\n\r\n${request}`,
    },
  );
  return Number(stderr) * 1000;
}

export async function* rows() {
  const sources = Array.from({ length: FILES }, (_, index) => [`d${index % 20}/m${index}.ts`, moduleAt(index)]);
  const compilerOptions = { strict: true, module: "preserve", target: "es2022", types: [] };
  const project = makeProject({ files: { ...Object.fromEntries(sources), "tsconfig.json": { compilerOptions } } });
  try {
    const [ours, theirs] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      ours.push(await session(project, ["corinna/typescript"]));
      theirs.push(await session(project, []));
    }
    for (const [key, name] of [
      ["load", `loading ${FILES} plain files`],
      ["keystroke", "a keystroke among them"],
    ]) {
      const [a, b] = [ours, theirs].map((sessions) => median(sessions.map((each) => each[key])));
      yield ratioRow(name, "tsserver alone", 1.2, { ours: a, theirs: b, ratio: a / b });
    }
  } finally {
    project.remove();
  }

  const [mapper, node] = [[join(ROOT, "dist/content-mapper.cjs")], []].map((files) =>
    median(Array.from({ length: 9 }, () => startUp(...files))),
  );
  yield {
    name: "starting the content mapper",
    against: "Node alone",
    figure: `${duration(mapper)} / ${duration(node)}`,
  };
}
