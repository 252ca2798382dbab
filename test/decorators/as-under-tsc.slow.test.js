import { beforeAll, describe, expect, test } from "vitest";
import { OLD_TYPESCRIPT } from "../../packages/cli/test/typed.js";
import { HOSTS, projectFor } from "../hosts/hosts.js";
import { succeed } from "../support/commands.js";
import { ROOT } from "../support/index.js";
import { scratch } from "../support/scratch.js";
import { filesOf, MODES, resultsOfTwin, resultsUnderTsc } from "./programs.js";

const NAMES = Object.keys(MODES);
const expected = {};
beforeAll(async () => {
  for (const mode of NAMES) expected[mode] = await resultsOfTwin(mode);
});

const swcrc = (transform) => ({ jsc: { target: "es2022", transform } });
const SWC_LEGACY = { legacyDecorator: true, decoratorMetadata: true };
const FILES = {
  "src/legacy/.swcrc": swcrc(SWC_LEGACY),
  "src/assigned/.swcrc": swcrc({ ...SWC_LEGACY, useDefineForClassFields: false }),
  "src/standard/.swcrc": swcrc({ decoratorVersion: "2023-11" }),
  "src/main.cor": `${NAMES.map((mode) => `import { results as ${mode} } from "./${mode}/main.js";`).join("\n")}
    console.log(JSON.stringify({ ${NAMES} }));`,
};

const REGISTER = {
  name: "corinna/register",
  packages: [],
  start: ["node", "--import", "corinna/register", "src/main.cor"],
};

async function resultsThrough(host, options) {
  const { files, packages } = projectFor(host);
  const project = scratch(Object.assign(files, FILES, ...NAMES.map((mode) => filesOf(mode, options))), { packages });
  if (host.build) await succeed(project, ...host.build);
  return JSON.parse(/^\{.*/m.exec(await succeed(project, ...host.start))[0]);
}

describe.for([...HOSTS, REGISTER])("through $name", (host) => {
  if (!host.ignoresTsconfig) {
    test("decorators do what they do under tsc", async () => expect(await resultsThrough(host)).toEqual(expected));
    return;
  }
  // SWC's legacy decorators have metadata of their own, and leave a replaced class's name meaning the original.
  // In an unbundled ES module that metadata imports the interface, which fails for the twin too.
  test("decorators do what they do in the twin", { fails: host.name === "swc" }, async () => {
    const results = await resultsThrough(host);
    expect(results).toEqual(await resultsThrough(host, { isTwin: true }));
    expect(results.standard).toEqual(expected.standard);
  });
});

describe.for(NAMES)("%s decorators", (mode) => {
  test.for([
    [5.9, OLD_TYPESCRIPT],
    [7.1, `${ROOT}/node_modules/typescript`],
  ])("pass corinna check, and tsc once ejected, on TypeScript %s", async ([version, typescript]) => {
    const project = scratch(filesOf(mode), { packages: { typescript } });
    await succeed(project, "corinna", "check", "-p", `src/${mode}`);
    await succeed(project, "corinna", "eject", `src/${mode}`, "-d", "plain");
    expect(await resultsUnderTsc(project, "plain", version)).toEqual(expected[mode]);
  });
});
