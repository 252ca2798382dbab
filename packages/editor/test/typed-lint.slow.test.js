import tseslint from "@corinna/typescript-eslint";
import { ESLint } from "eslint";
import { ESLint as ESLint9 } from "eslint-9";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { ROOT } from "../../../test/support/index.js";
import { scratch } from "../../../test/support/scratch.js";

const TYPESCRIPT_ESLINT = join(ROOT, "test/typescript-eslint/node_modules/typescript-eslint");
const compilerOptions = {
  strict: true,
  module: "preserve",
  target: "es2022",
  lib: ["es2022", "esnext.disposable"],
  types: [],
};

/** A ‸ marks where a report must start, and its line ends with the rule. */
const MARKED = {
  "store.ts": `import { Counted } from "./counted.cor";
export class Store :does(Counted) {
  field name: string :param :reader;
  field limit: number :param :reader :writer :where((n) => n > 0 && ‸n !== undefined) = 1; // no-unnecessary-condition
  field items :handles(add, get size) = new Set<string>();
  field label: string :lazy :reader = ‸name as string; // no-unnecessary-type-assertion
  field load: () => Promise<string> :param;
  field parsed: unknown = undefined;

  ADJUST (:eager = false) {
    if (eager) ‸load(); // no-floating-promises
  }

  async refresh(text: string) {
    ‸await label; // await-thenable
    ‸limit = JSON.parse(text); // no-unsafe-assignment
    limit = text.length;
    limit += 1;
    parsed = JSON.parse(text);
    if (‸load()) items.add(await load()); // no-misused-promises no-unnecessary-condition
    return { name, label, parsed, size: items.size };
  }

  method add(item: string) :before {
    ‸this.refresh(item); // no-floating-promises
  }
}
`,
  "job.ts": `export class Job(
  field load: () => Promise<string>,
  field tries: number :reader :where((n) => n > 0) ??= 1,
  ready: Promise<void>,
  text: string,
  field label: string :public = ‸text as string, // no-unnecessary-type-assertion
) extends Error :super(‸JSON.parse(text)) { // no-unsafe-argument
  field short = text.slice(tries);

  ADJUST {
    ‸ready.then(() => short); // no-floating-promises
  }

  async run() {
    ‸load(); // no-floating-promises
    ‸await label; // await-thenable
  }
}
export class Link {
  field url: string :param;
  async ADJUST {
    ‸await url; // await-thenable
  }
}
`,
  "counted.cor": `export role Counted {
  field count :reader = 0;
  async tick() { await Promise.resolve(count++); }
}
`,
  "main.ts": `import { Store } from "./store";
const store = new Store({ name: "a", load: () => Promise.resolve("") });
store.add(store.name.toUpperCase() + store.count.toFixed());
‸store.tick(); // no-floating-promises
`,
};
const FILES = Object.fromEntries(Object.entries(MARKED).map(([name, text]) => [name, text.replaceAll("‸", "")]));
const EXPECTED = Object.entries(MARKED).flatMap(([name, text]) =>
  text.split("\n").flatMap((line, index) =>
    line.includes("‸")
      ? line
          .split("// ")[1]
          .split(" ")
          .map((rule) => `${name}:${index + 1}:${line.indexOf("‸") + 1} ${rule}`)
      : [],
  ),
);

function lintProject(files, options) {
  return scratch(
    { "tsconfig.json": { compilerOptions }, ...files },
    { packages: { "typescript-eslint": TYPESCRIPT_ESLINT }, ...options },
  );
}

function reportsOf(project, results) {
  return results.flatMap(({ filePath, messages }) =>
    messages.map(
      ({ line, column, ruleId, message }) =>
        `${filePath.slice(project.dir.length + 1)}:${line}:${column} ${ruleId?.split("/")[1] ?? message}`,
    ),
  );
}

test("the config of the manual works with the command", async () => {
  const project = lintProject({
    ...FILES,
    "eslint.config.js": `import corinna from "corinna/eslint";
import tseslint from "typescript-eslint";
export default [
  { ignores: ["eslint.config.js"] },
  ...corinna.configs.recommended,
  ...tseslint.configs.strictTypeChecked,
  { languageOptions: { parserOptions: { projectService: true } }, rules: { "@typescript-eslint/prefer-readonly": "error" } },
  ...corinna.configs.typeChecked,
];`,
  });
  const { stdout, stderr } = await project.run("node", [
    join(ROOT, "node_modules/eslint/bin/eslint.js"),
    "--format=json",
  ]);
  expect(stderr).toBe("");
  expect(reportsOf(project, JSON.parse(stdout)).toSorted()).toEqual(EXPECTED.toSorted());
});

describe.each([
  ["ESLint 10", ESLint, { projectService: true }],
  ["ESLint 9", ESLint9, { project: ["./tsconfig*.json"] }],
])("%s, in one process as in an editor", (_, Engine, parserOptions) => {
  async function linterFor(project, rules, options) {
    const { default: corinna } = await import(pathToFileURL(join(ROOT, "dist/eslint.mjs")));
    const settings = Object.fromEntries(rules.map((rule) => [`@typescript-eslint/${rule}`, "error"]));
    const own = {
      languageOptions: { parserOptions: { ...parserOptions, tsconfigRootDir: project.dir } },
      rules: settings,
    };
    const overrideConfig = [tseslint.configs.base, own, ...corinna.configs.typeChecked];
    return new Engine({ cwd: project.dir, overrideConfigFile: true, overrideConfig, ...options });
  }

  test("fixes and disable comments apply to the user's text", async () => {
    const before = `export class A {
  field name: string :param = "a" as string;
  field done: boolean :param;
  m(run: () => Promise<void>) {
    // eslint-disable-next-line @typescript-eslint/no-floating-promises
    run();
    return done === true ? name! : (name as string);
  }
}`;
    const project = lintProject({ "a.cor": before });
    const rules = ["no-unnecessary-type-assertion", "no-unnecessary-boolean-literal-compare", "no-floating-promises"];
    const [{ output, messages }] = await (await linterFor(project, rules, { fix: true })).lintFiles("a.cor");
    expect(output).toContain("return done ? name : (name);");
    expect(messages).toEqual([]);
  });

  test("types follow unsaved text, and files that change or appear on disk", async () => {
    const job = (type) => `export class Job { field run: () => ${type} :param :reader; }`;
    const main = 'import { Job } from "./job.cor";\ndeclare const job: Job;\njob.run();\n';
    const project = lintProject({ "job.cor": job("void"), "main.ts": main });
    const linter = await linterFor(project, ["no-floating-promises"]);
    const lint = async (name, text) =>
      reportsOf(project, await linter.lintText(text, { filePath: project.path(name) }));
    expect(await lint("main.ts", main)).toEqual([]);
    project.write({ "job.cor": job("Promise<void>") });
    expect(await lint("main.ts", main)).toEqual(["main.ts:3:1 no-floating-promises"]);
    expect(await lint("job.cor", job("number"))).toEqual([]);
    expect(await lint("main.ts", main)).toEqual([]);
    project.write({ "new.cor": "" });
    expect(await lint("new.cor", "class A { field x = Promise.resolve(); m() { x; } }")).toEqual([
      "new.cor:1:46 no-floating-promises",
    ]);
  });
});

test("no rule fails on the typed fixtures, or meets a value without a type", async () => {
  const config = `import corinna from "corinna/eslint";
import tseslint from "typescript-eslint";
export default [...tseslint.configs.all, { languageOptions: { parserOptions: { projectService: true } } }, ...corinna.configs.typeChecked];`;
  const packages = {
    "typescript-eslint": TYPESCRIPT_ESLINT,
    valibot: join(ROOT, "node_modules/valibot"),
    arktype: join(ROOT, "node_modules/arktype"),
  };
  const project = lintProject({ "eslint.config.js": config }, { copy: join(ROOT, "fixtures/types"), packages });
  const { stdout, stderr } = await project.run("node", [
    join(ROOT, "node_modules/eslint/bin/eslint.js"),
    "--format=json",
    "src/**/*.{ts,cor}",
  ]);
  expect(stderr).toBe("");
  const results = JSON.parse(stdout);
  expect(results.length).toBeGreaterThan(4);
  expect(
    results
      .flatMap(({ messages }) => messages)
      .filter(({ fatal, message }) => fatal || /type that (cannot|could not) be resolved|error typed/.test(message)),
  ).toEqual([]);
});
