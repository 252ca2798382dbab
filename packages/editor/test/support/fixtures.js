import { PROGRAMS } from "../../../../test/support/programs.js";

const isSource = (name) => /\.(?:corx?|[cm]?[jt]sx?)$/.test(name);

/** Every source file of the programs that run. */
export const FIXTURES = PROGRAMS.flatMap(({ files }) => Object.entries(files))
  .filter(([name]) => isSource(name))
  .map(([name, bytes]) => ({ name, source: String(bytes) }));

/** The programs of some topics, with each source file put through `rewrite(source, name)`. */
export async function rewritePrograms(topics, rewrite) {
  const programs = [];
  for (const { entry, files } of PROGRAMS.filter((program) => topics.test(program.entry))) {
    const rewritten = { ...files };
    for (const name of Object.keys(files).filter(isSource)) rewritten[name] = await rewrite(String(files[name]), name);
    programs.push({ entry, files: rewritten });
  }
  return programs;
}
