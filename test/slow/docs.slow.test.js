// Every example in the manual passes the checker on each TypeScript, under the tsconfig that its reader would have.
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { describe, expect, test } from "vitest";
import { succeed } from "../support/commands.js";
import { examplesOf, readPage, withAssertions } from "../support/docs.js";
import { ROOT } from "../support/index.js";
import { inCheckout } from "../support/programs.js";
import { scratch } from "../support/scratch.js";
import { installed } from "./support.js";

const STRICT = { strict: true, target: "esnext", module: "nodenext", types: [], skipLibCheck: true };

/** What matters to the checker in the tsconfig of each framework's template, and how to tell its examples. */
const FRAMEWORKS = {
  NestJS: {
    sign: "@nestjs/",
    packages: ["@nestjs/common", "@nestjs/core", "reflect-metadata", "rxjs"],
    options: {
      module: "nodenext",
      target: "es2023",
      isolatedModules: true,
      declaration: true,
      emitDecoratorMetadata: true,
      experimentalDecorators: true,
      strictNullChecks: true,
      noImplicitAny: false,
      skipLibCheck: true,
    },
  },
  Svelte: {
    sign: "$state",
    packages: ["svelte"],
    options: {
      ...STRICT,
      module: "esnext",
      moduleResolution: "bundler",
      verbatimModuleSyntax: true,
      types: ["svelte"],
    },
  },
};

// The tutorial's blocks are files of one project, and the tour's is a fragment.
const PAGES = ["../README.md", ...readdirSync(join(ROOT, "docs"))].filter(
  (page) => page.endsWith(".md") && !["tutorial.md", "contributing.md"].includes(page),
);
const EXAMPLES = PAGES.flatMap((page) =>
  examplesOf(page)
    // These are wrong on purpose, and are tested with the compiler's other messages.
    .filter(({ source }) => !/\/\/ (?:error|warning) \w+$/m.test(source))
    .map((example) => ({ ...example, file: `${basename(page, ".md")}-${example.line}.ts` })),
);

const frameworkOf = ({ source }) => Object.values(FRAMEWORKS).find(({ sign }) => source.includes(sign));
const packagesOf = (names) => Object.fromEntries(names.map((name) => [name, installed(name)]));

/** A line may have a type error if it says that it throws, and must if it says `// error`. */
async function expectToCheck(examples, typescript, { options, packages }) {
  expect(examples).not.toHaveLength(0);
  const project = scratch(
    {
      "package.json": { type: "module", corinna: Object.assign({}, ...examples.map((each) => each.options)) },
      "tsconfig.json": { compilerOptions: { ...options, moduleDetection: "force" } },
      ...Object.fromEntries(examples.map(({ file, source }) => [file, source])),
    },
    { packages: { typescript, ...inCheckout(["zod"]), ...packagesOf(packages) } },
  );
  const { status, output } = await project.run("corinna", ["check"]);
  const found = [...output.matchAll(/^(?:(\S+)\((\d+),\d+\): )?error .*/gm)].map(([message, file, line]) => {
    return { message, text: file ? project.read(file).split("\n")[line - 1] : "" };
  });
  expect(status === 0, output).toBe(found.length === 0);
  expect(found.filter(({ text }) => !/\/\/ (?:throws|error)/.test(text))).toEqual([]);
  const marked = examples.flatMap(({ source }) => source.match(/^.*\/\/ error$/gm) ?? []);
  expect(found.map(({ text }) => text)).toEqual(expect.arrayContaining(marked));
}

describe.each([
  ["5.9", installed("typescript")],
  ["6", installed("typescript-6")],
  ["7", join(ROOT, "node_modules/typescript")],
])("on TypeScript %s", (_, typescript) => {
  test("the examples of the language", () => {
    const examples = EXAMPLES.filter((example) => !frameworkOf(example));
    return expectToCheck(examples, typescript, { options: STRICT, packages: [] });
  });

  test.each(Object.entries(FRAMEWORKS))("the examples of %s", (_name, framework) => {
    const examples = EXAMPLES.filter((example) => frameworkOf(example) === framework);
    return expectToCheck(examples, typescript, framework);
  });

  test("the tutorial, wherever it says to check", async () => {
    const project = scratch({}, { packages: { typescript, ...inCheckout(["vitest"]) } });
    const steps = [...readPage("tutorial.md").matchAll(/^`([\w.]+)`:\n\n```\w+\n(.*?)^```$|^npx corinna check$/gms)];
    expect(steps.filter(([, file]) => !file)).not.toHaveLength(0);
    for (const [, file, text] of steps) {
      if (file) project.write({ [file]: text });
      else await succeed(project, "corinna", "check");
    }
  });
});

describe("the examples of a framework do what they say", () => {
  const programOf = (framework) => {
    const { source } = EXAMPLES.find((example) => frameworkOf(example) === framework);
    expect(withAssertions(source)).toContain("assert.");
    return `import assert from "node:assert";\n${withAssertions(source)}`;
  };

  test("NestJS", async () => {
    const { options, packages } = FRAMEWORKS.NestJS;
    const files = { "tsconfig.json": { compilerOptions: options }, "main.ts": programOf(FRAMEWORKS.NestJS) };
    await succeed(scratch(files, { packages: packagesOf(packages) }), "corinna", "run", "main.ts");
  });

  test("Svelte", async () => {
    const files = {
      "main.svelte.ts": programOf(FRAMEWORKS.Svelte),
      "vite.config.js": `
        import { svelte } from "@sveltejs/vite-plugin-svelte";
        import corinna from "corinna/vite";
        export default { plugins: [corinna(), svelte()] };`,
    };
    const project = scratch(files, { packages: packagesOf(["vite", "svelte", "@sveltejs/vite-plugin-svelte"]) });
    await succeed(project, "vite", "build", "--ssr", "main.svelte.ts");
    await succeed(project, "node", "dist/main.svelte.js");
  });
});
