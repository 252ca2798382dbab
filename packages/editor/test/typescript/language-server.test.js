import { basename } from "node:path";
import { describe, expect, test } from "vitest";
import { ARGUMENT_PLACES } from "../support/renaming.js";
import { useLanguageServer } from "./language-server.js";

const FILES = {
  "widget.cor": `export class Widget {
  /** What the user reads. */
  field title: string :param :reader;
  field size: number :param = 1;
  field clicks = 0;
  common made :reader = 0;

  ADJUST (/** Whether to raise the voice. */ :shout = false) {
    if (shout) title = title.toUpperCase();
    made++;
  }

  click(other: Widget) {
    clicks += size + other.#clicks;
    return title;
  }
}
`,
  "main.ts": `import { Widget } from "./widget.cor";
const widget = new Widget({ title: "Hi", size: 2, shout: true });
widget.title;
`,
};

const { uriOf, setText, ask, request } = useLanguageServer({
  ...FILES,
  "packages.d.ts": 'declare module "aaa" { export const alpha: 1; }\ndeclare module "zzz" { export const omega: 1; }',
});

function offsetOf(text, { line, character }) {
  return text.split("\n", line).reduce((sum, each) => sum + each.length + 1, character);
}

function edited(text, edits = []) {
  return edits
    .map(({ range, newText }) => ({ start: offsetOf(text, range.start), end: offsetOf(text, range.end), newText }))
    .toSorted((a, b) => b.start - a.start)
    .reduce((result, { start, end, newText }) => result.slice(0, start) + newText + result.slice(end), text);
}

test.each([
  ["widget.cor", "field ti|tle", /title: string[^]*What the user reads/],
  ["widget.cor", "return ti|tle", /title: string[^]*What the user reads/],
  ["widget.cor", "cli|cks +=", /clicks: number/],
  ["widget.cor", "if (sh|out)", /shout: boolean/],
  ["widget.cor", "string :pa|ram", /named argument/],
  ["widget.cor", "ADJ|UST", /during construction/],
  ["main.ts", "{ ti|tle", /title: string[^]*What the user reads/],
  ["main.ts", "sh|out", /shout\?: boolean[^]*Whether to raise the voice/],
  ["main.ts", "widget.ti|tle", /title: string[^]*What the user reads/],
])("hover in %s at %s", async (name, snippet, expected) => {
  expect((await ask("hover", name, snippet)).contents.value).toMatch(expected);
});

test.each([
  ["widget.cor", "return ti|tle", "title: string :param"],
  ["widget.cor", "other.#cli|cks", "clicks = 0"],
  ["widget.cor", "ma|de++", "made :reader"],
  ["main.ts", "si|ze", "size: number"],
  ["main.ts", "sh|out", "shout = false"],
  ["main.ts", "widget.ti|tle", "title: string :param"],
])("the definition in %s of %s", async (name, snippet, declaration) => {
  const source = FILES["widget.cor"];
  const places = (await ask("definition", name, snippet)).map(({ uri, range }) => [
    basename(uri),
    offsetOf(source, range.start),
  ]);
  expect(places).toEqual([["widget.cor", source.indexOf(declaration)]]);
});

test.each([
  ["widget.cor", "field ti|tle", "title"],
  ["widget.cor", "return ti|tle", "title"],
  ["main.ts", "{ ti|tle", "title"],
  ["main.ts", "widget.ti|tle", "title"],
  ["widget.cor", "+= si|ze", "size"],
  ["main.ts", "si|ze", "size"],
  ["widget.cor", "field cli|cks", "clicks"],
  ["widget.cor", "other.#cli|cks", "clicks"],
  ["widget.cor", "ma|de++", "made"],
  ["widget.cor", "if (sh|out)", "shout"],
  ["main.ts", "sh|out", "shout"],
])("renaming in %s at %s changes every mention", async (name, snippet, word) => {
  const { changes } = await ask("rename", name, snippet, { newName: "renamed" });
  for (const [file, text] of Object.entries(FILES)) {
    expect(edited(text, changes[uriOf(file)])).toBe(text.replaceAll(new RegExp(`\\b${word}\\b`, "g"), "renamed"));
  }
});

test.each([
  ...[
    "a position",
    "a key that NEWARGS returns",
    "a field in a class's list",
    "an item of a data class",
    "a schema's",
  ].map((name) => [ARGUMENT_PLACES[name], "field |it"]),
  ["class A { field it = 1; m() { return it + this.#it; } }", "return |it"],
])("renaming in %s at %s changes the name and nothing else", async (program, snippet) => {
  const text = `${program}\nexport {};`;
  await setText("widget.cor", text);
  const { changes } = await ask("rename", "widget.cor", snippet, { newName: "renamed" });
  await setText("widget.cor", FILES["widget.cor"]);
  expect(edited(text, changes[uriOf("widget.cor")])).toBe(text.replaceAll(/\bit\b/g, "renamed"));
});

test("generated code adds no diagnostic, not even a hint", async () => {
  const { items } = await request("textDocument/diagnostic", { textDocument: { uri: uriOf("widget.cor") } });
  expect(items).toEqual([]);
});

test("the outline and the folds are those of the source", async () => {
  const askFile = (method) => request(`textDocument/${method}`, { textDocument: { uri: uriOf("widget.cor") } });
  const names = (await askFile("documentSymbol")).map(({ name }) => name);
  expect(names).toEqual(["Widget", "title", "size", "clicks", "made", "ADJUST", "click"]);
  const tall = (await askFile("foldingRange")).filter(({ startLine, endLine }) => startLine < endLine);
  expect([...new Set(tall.map(({ startLine, endLine }) => `${startLine}-${endLine}`))]).toEqual([
    "0-16",
    "7-10",
    "12-15",
  ]);
});

test("the references from a reader take in the bare names", async () => {
  const places = await ask("references", "main.ts", "widget.ti|tle", { context: { includeDeclaration: true } });
  expect(places).toHaveLength(
    Object.values(FILES)
      .join()
      .match(/\btitle\b/g).length,
  );
});

describe("completion", () => {
  const labelsAt = async (name, snippet) => (await ask("completion", name, snippet)).items.map(({ label }) => label);

  test("offers the arguments at new", async () => {
    await setText("main.ts", FILES["main.ts"].replace(/\{ title.*\}/, "{  }"));
    expect((await labelsAt("main.ts", "({ | })")).toSorted()).toEqual(["shout?", "size?", "title"]);
  });

  test.each([
    ["field x :|", "reader"],
    ["field x :re|", "reader"],
    ["fie|", "field"],
    ["field x :via(Counter) :handles(in|) = 0;", "inc"],
    ["field x = title.|", "toUpperCase"],
    ["field x :isa(Gadg|);", "Gadget"],
  ])("works in the member %s", async (typed, expected) => {
    await setText("main.ts", "export class Gadget {}");
    await setText(
      "widget.cor",
      FILES["widget.cor"].replace("  field size", `  ${typed.replace("|", "")}\n  field size`),
    );
    expect(await labelsAt("widget.cor", `  ${typed}\n`)).toContain(expected);
  });

  test.each(["alpha", "omega"])("offers to import %s, wherever it sorts among our imports", async (name) => {
    await setText("widget.cor", `import "./main";\n${FILES["widget.cor"].replace("made++", name)}`);
    const { items } = await ask("completion", "widget.cor", `${name}|`);
    const { additionalTextEdits } = await request(
      "completionItem/resolve",
      items.find(({ label }) => label === name),
    );
    expect(additionalTextEdits).toMatchObject([
      { newText: expect.stringContaining(`import { ${name} }`), range: { start: { character: 0 } } },
    ]);
  });

  test.each([
    ["this.|", ["title", "click", "#clicks"]],
    ["this.#|", ["#clicks", "#size"]],
    ["other.|", ["title", "click"]],
    ["title.|", ["toUpperCase"]],
    ["title.toU|", ["toUpperCase"]],
    ["const n = si|", ["size", "clicks", "made"]],
    ["Math.max(size.|)", ["toFixed"]],
    ["if (this.|", ["title"]],
    ["new Widget({ | })", ["title", "shout?"]],
  ])("works in the half-typed %s", async (typed, expected) => {
    for (const place of ["    made++;\n", "    return title;\n"]) {
      const line = `    ${typed.replace("other", place.includes("made") ? "this" : "other")}\n`;
      await setText("widget.cor", FILES["widget.cor"].replace(place, line.replace("|", "")));
      expect(await labelsAt("widget.cor", line)).toEqual(expect.arrayContaining(expected));
    }
  });
});
