// Copied into a scratch project by programs.js. Starting Node once for each program would take minutes.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

const SOURCE = /\.(?:corx?|[cm]?[jt]s|[jt]sx)$/;
const toOutput = (name) => name.replace(/\.(?:corx?|[jt]sx|([cm]?)ts)$/, ".$1js");

/** A file that does not compile becomes one that throws, so that it fails its own program alone. */
async function compileAll() {
  const { default: transform } = await import("./transform.js");
  for (const name of readdirSync("src", { recursive: true }).filter((each) => /\.\w+$/.test(each))) {
    let code;
    try {
      code = SOURCE.test(name) ? await transform(`src/${name}`) : readFileSync(`src/${name}`, "utf8");
      code = code.replace(/(?<=(?:from|import|require)[ (]+["'])\.[^"']+/g, toOutput);
    } catch (error) {
      code = `throw new Error(${JSON.stringify(`${error.message ?? error}`)});`;
    }
    mkdirSync(dirname(`out/${name}`), { recursive: true });
    writeFileSync(`out/${toOutput(name)}`, code);
  }
}

const isCompiledFirst = existsSync("transform.js");
if (isCompiledFirst) await compileAll();

const results = {};
for (const entry of JSON.parse(readFileSync("entries.json", "utf8"))) {
  results[entry] = await import(isCompiledFirst ? `./out/${toOutput(entry)}` : `./src/${entry}`).then(
    () => true,
    (error) => error?.stack?.split("\n").slice(0, 14).join("\n") ?? String(error),
  );
}
writeFileSync("results.json", JSON.stringify(results));
