import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { transformSync } from "esbuild";
import { afterAll, describe, expect, test } from "vitest";
import { compile } from "../../dist/index.mjs";
import { ATTRIBUTES } from "../../packages/compiler/src/attributes.ts";
import { examplesOf, readPage, withAssertions } from "../support/docs.js";
import { makeProject, ROOT } from "../support/index.js";

const PAGES = [
  "../README.md",
  "cheat-sheet.md",
  "perl.md",
  "language.md",
  "long-forms.md",
  "checks-and-delegation.md",
  "methods-and-roles.md",
  "schemas.md",
  "errors.md",
  "types.md",
];

function diagnosticsOf(source) {
  try {
    compile(source);
    return [];
  } catch (error) {
    return error.diagnostics.map(({ code, line }) => ({ code, line }));
  }
}

test("the cheat sheet has every attribute and keyword", () => {
  const code = examplesOf("cheat-sheet.md")
    .map(({ source }) => source.replace(/\/\/.*/g, ""))
    .join("");
  const keywords = "field common method multi role trust default ADJUST DESTRUCT NEWARGS SUPERARGS".split(" ");
  const words = [...[...ATTRIBUTES.keys()].map((name) => `:${name}`), ...keywords];
  expect(words.filter((word) => !new RegExp(`\\s${word}\\b`).test(code))).toEqual([]);
});

test("the tour shows the compiler's real output", () => {
  const [source, output] = [...readPage("contributing.md").matchAll(/^```[jt]s\n(.*?)\n```$/gms)].map(
    ([, code]) => code,
  );
  expect(compile(source, { filename: "counter.mjs" }).code).toBe(output);
});

test("every link between pages leads to a file, and to a heading there", () => {
  const proseOf = (page) => readPage(page).replace(/^```.*?^```$/gms, "");
  const anchorsOf = (page) =>
    [...proseOf(page).matchAll(/^#+ (.+)$/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const pages = ["../README.md", ...readdirSync(join(ROOT, "docs")).filter((file) => file.endsWith(".md"))];
  const broken = pages.flatMap((page) =>
    [...proseOf(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].flatMap(([link, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      const works = existsSync(join(ROOT, "docs", target)) && (!anchor || anchorsOf(target).includes(anchor));
      return works ? [] : `${page}: ${link}`;
    }),
  );
  expect(broken).toEqual([]);
});

const project = makeProject({ packages: ["zod"] });
afterAll(project.remove);

describe.each(PAGES)("docs/%s", (page) => {
  test.each(examplesOf(page))("the example at line $line does what it says", async ({ line, source, options }) => {
    const errors = source.split("\n").flatMap((text, index) => {
      const code = /\/\/ error (\w+)$/.exec(text)?.[1];
      return code ? { code, line: index + 1 } : [];
    });
    if (errors.length > 0) return expect(diagnosticsOf(source)).toEqual(errors);

    const program = withAssertions(source);
    expect(program, "an example claims something").toContain("assert.");
    expect(program, "every claim is checked").not.toMatch(/\/\/ (=>|throws)/);
    const { code } = compile(`import assert from "node:assert";\n${program}`, options);
    const file = `${basename(page)}-${line}.js`;
    project.write({ [file]: transformSync(code, { loader: "ts", target: "es2022" }).code });
    expect(await project.run("node", [file])).toMatchObject({ status: 0, stderr: "" });
  });
});

test("docs/errors.md has every code that the compiler and the runtime give", () => {
  const sources = ["compiler", "runtime"].flatMap((name) => {
    const folder = join(ROOT, "packages", name, "src");
    const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".ts"));
    return files.map((file) => readFileSync(join(folder, file), "utf8"));
  });
  // Codes are the only strings in snake case, apart from the Perl attributes that the compiler knows.
  const codes = new Set(sources.join("").match(/(?<=")[a-z]+(?:_[a-z]+)+(?=")/g));
  const undocumented = [...codes].filter((code) => !readPage("errors.md").includes(code));
  expect(undocumented.sort()).toEqual(["init_arg", "weak_ref"]);
});
