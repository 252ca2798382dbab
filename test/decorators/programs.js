// The programs in fixtures/decorators, under each tsconfig. What `tsc` makes of their hand-written twins is the oracle.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { TSC } from "../../packages/cli/test/typed.js";
import { makeProject, ROOT } from "../support/index.js";

const COMMON = { strict: true, module: "nodenext", types: [], skipLibCheck: true };
const LEGACY = { ...COMMON, experimentalDecorators: true, emitDecoratorMetadata: true };

/** `assigned` has the target of older NestJS templates, where fields are assigned and private ones are lowered. */
export const MODES = {
  legacy: { program: "legacy", compilerOptions: { ...LEGACY, target: "es2022", lib: ["es2022"] } },
  assigned: { program: "legacy", compilerOptions: { ...LEGACY, target: "es2021", lib: ["es2021"] } },
  standard: { program: "standard", compilerOptions: { ...COMMON, target: "es2022", lib: ["es2022"] } },
};

/** The files of one mode, in `src/MODE`. */
export function filesOf(mode, { isTwin = false, extension = ".cor" } = {}) {
  const { program, compilerOptions } = MODES[mode];
  const folder = join(ROOT, "fixtures/decorators", program);
  const names = readdirSync(folder).filter((name) => name !== (isTwin ? "classes.cor" : "twin.ts"));
  const renamed = (name) => name.replace("twin", "classes").replace(/\.\w+$/, extension);
  return Object.fromEntries([
    [`src/${mode}/tsconfig.json`, { compilerOptions }],
    ...names.map((name) => [`src/${mode}/${renamed(name)}`, readFileSync(join(folder, name), "utf8")]),
  ]);
}

/** Checks and compiles a folder of TypeScript, and gives the results of its `main`. */
export async function resultsUnderTsc(project, folder, version) {
  const outDir = `built-${version}/${folder}`;
  const built = await project.run("node", [TSC[version], "-p", folder, "--rootDir", folder, "--outDir", outDir]);
  if (built.status !== 0) throw new Error(built.output);
  const script = `import("./${outDir}/main.js").then(({ results }) => console.log(JSON.stringify(results)))`;
  const { status, output } = await project.run("node", ["-e", script]);
  if (status !== 0) throw new Error(output);
  return JSON.parse(output);
}

export async function resultsOfTwin(mode) {
  const project = makeProject({ files: filesOf(mode, { isTwin: true, extension: ".ts" }) });
  try {
    return await resultsUnderTsc(project, `src/${mode}`, 7.1);
  } finally {
    project.remove();
  }
}
