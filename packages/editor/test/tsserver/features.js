// What an editor can do, for each release of TypeScript and set of plugins that a suite starts tsserver with.
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { makeProject } from "../../../../test/support/index.js";
import { ARGUMENT_PLACES, CAPTURES, REFUSED_RENAMES } from "../support/renaming.js";
import { LINES, statesOf, typedInto } from "../support/typing.js";
import { testClassParameters } from "./class-parameters.js";
import { Editor, rangeOf } from "./editor.js";
import { COMPILER_OPTIONS, GENERATED, SHOP, typedAt } from "./shop.js";

export function testFeatures({ packages, ...server }) {
  let project, editor;
  const type = (slot, text) => editor.type(...typedAt(slot, text));
  const changedLines = () =>
    Object.entries(SHOP).flatMap(([name, text]) =>
      editor.texts[name]
        .split("\n")
        .filter((line) => !text.split("\n").includes(line))
        .map((line) => line.trim()),
    );

  beforeAll(async () => {
    const compilerOptions = { ...COMPILER_OPTIONS, noImplicitOverride: true };
    project = makeProject({ files: { ...SHOP, "tsconfig.json": { compilerOptions } }, packages });
    editor = new Editor(project, server);
    await editor.open(...Object.keys(SHOP));
  });
  afterEach(async () => {
    for (const [name, text] of Object.entries(SHOP)) await editor.type(name, text);
  });
  afterAll(() => {
    editor.close();
    project.remove();
  });

  describe("errors", () => {
    test("a correct project has none, and no hints", async () => {
      expect(await editor.problems()).toEqual([]);
      for (const name of ["item.ts", "gift.cor", "priced.cor"])
        expect(await editor.ask("suggestionDiagnosticsSync", editor.file(name))).toEqual([]);
    });

    test("the syntax can be typed into a plain file, and taken out again", async () => {
      await type("PLAIN", "export class A { field n: number :param; m() { return n.nope; } }");
      expect(await editor.problems("plain.ts")).toEqual([expect.stringContaining("«nope» 2339")]);
      await type("PLAIN", "export class A { n = 1; m() { return this.n.gone; } }");
      expect(await editor.problems("plain.ts")).toEqual([expect.stringContaining("«gone» 2339")]);
    });

    test.each([
      ["MAIN", "new Item({});", /'title'/],
      ["MAIN", "new Gift({ giver: '' });", /'title'/],
      ["MAIN", "new Item();", /argument/],
      ["MAIN", "new Item({ titel: '' });", /«titel».*Did you mean/],
      ["MAIN", "new Gift({ title: '', giver: '', centz: 1 });", /«centz».*Did you mean/],
      ["MAIN", "new Item({ title: 1 });", /«title».*'number' is not assignable to type 'string'/],
      ["MAIN", "item.title = '';", /read-only/],
      ["END", "class Box :does(Priced) { field x = 1; }", /«Box».*price/],
      ["END", "class Box :does(Priced) { price() { return ''; } }", /«price»/],
      ["END", "class Box extends Item { default centz = 1; }", /centz/],
      ["END", "class Box extends Item { default cents = ''; }", /string/],
      ["BODY", "log(titel);", /«titel».*Did you mean 'title'/],
      ["BODY", "cents = '';", /«cents».*'string' is not assignable to type 'number'/],
      ["BODY", "slug.nope;", /«nope»/],
      ["MEMBER", "field x: number :param = '';", /'string' is not assignable to type 'number'/],
      ["MEMBER", "field x: Nothing :param :reader :writer;", /«Nothing» 2304/],
      ["MEMBER", "field x :handles(psuh) = [1];", /psuh/],
      ["MEMBER", "field x :raeder = 1;", /1002 .*\[unknown_attribute\]/],
    ])("one for %s %s", async (slot, text, message) => {
      const { file } = await type(slot, text);
      const problems = await editor.problems(editor.nameOf(file));
      expect(problems).toEqual([expect.stringMatching(message)]);
      expect(problems[0]).not.toMatch(GENERATED);
    });

    test("a warning is shown as one, beside type errors", async () => {
      await type("BODY", "log(cents.nope); eval('1');");
      const shown = (await editor.diagnostics("item.ts")).map(({ category, text }) => `${category}: ${text}`);
      expect(shown).toEqual([
        expect.stringMatching(/^warning: .*\[direct_eval\]/),
        expect.stringMatching(/^error: .*nope/),
      ]);
    });

    test.each([
      ...["field x: ", "field x :", "field x = "].flatMap((text) => [
        ["BETWEEN", text],
        ["LAST", text],
      ]),
      ...["field", "field x :re", "field x :isa(", "ADJUST (:) {}", "ADJUST {", "foo("].map((text) => ["MEMBER", text]),
      ...["this.", "ti", "const n =", "if (cents) {", "log(title", 'const s = "abc', "new Item({ "].map((text) => [
        "BODY",
        text,
      ]),
      ["END", "new Item({ "],
      ["END", "function f() {"],
    ])("few for the unfinished %s %s", async (slot, text) => {
      await type(slot, text);
      const problems = await editor.problems("item.ts");
      expect(problems.length, problems.join("\n")).toBeLessThanOrEqual(3);
      expect(await editor.problems("main.ts")).toEqual([]);
      expect(await editor.hover(editor.at("item.ts", "if (loud) ti¦tle"))).toContain("title: string");
    });
  });

  describe("completion", () => {
    test.each([
      ["MEMBER", "field x :¦", ["param", "reader"], ["before", "string"]],
      ["MEMBER", "field x: string :param :re¦;", ["reader"]],
      ["MEMBER", "common x :¦ = 1;", ["reader"], ["param"]],
      ["MEMBER", "method m() :¦ {}", ["before", "when"], ["reader"]],
      ["END", "class Box :¦ {}", ["does", "sealed"], ["param"]],
      ["MEMBER", "fie¦", ["field", "ADJUST", "static"]],
      ["FILE", "class A {\n  ¦\n}", ["field", "NEWARGS"]],
      ["END", "ro¦", ["role"], ["field", "title"]],
      ["MEMBER", "field x: ¦", ["Priced", "string"], ["param", "title"]],
      ["MEMBER", "field x:¦", ["string"], ["param"]],
      ["MEMBER", "field x: Pri¦ :param;", ["Priced"]],
      ["MEMBER", "field x = ti¦", ["title", "slug"]],
      ["MEMBER", "field x :param = title.¦", ["toUpperCase"]],
      ["BETWEEN", "field x = title.¦", ["toUpperCase"]],
      ["MEMBER", "field x :param :isa(Str¦);", ["String"]],
      ["MEMBER", "field x: string :param :where((s) => s.¦);", ["length"]],
      ["MEMBER", "field x :handles(¦) = new Map<string, number>();", ["get", "has"]],
      ["MEMBER", "field x :handles(drop: de¦) = new Map<string, number>();", ["delete"]],
      ["MEMBER", "field x :via(Counter) :handles(in¦) = 0;", ["inc", "reset"]],
      ["MEMBER", "field x :via(¦) :handles(inc) = 0;", ["Counter", "Array"]],
      ["CHILD", "default ta¦ = 2;", ["tax", "title"], ["giver"]],
      ["MEMBER", "method bea¦() :before {}", ["beats"], ["title"]],
      ["MEMBER", "ADJUST (:big = false) { bi¦ }", ["big", "title"]],
      ["MEMBER", "common method make() { ¦ }", ["made"], ["title"]],
      ["END", "class Box :does(Pri¦) {}", ["Priced"]],
      ["END", "class Box :does(¦) {}", ["Priced"]],
      ["MEMBER", "field x :param :isa(String, ¦);", ["Number"]],
      ["MEMBER", "field x :param :where((v) => v > ma¦);", ["made"], ["title"]],
      ["MEMBER", "multi method m(n: number) :when(¦) {}", ["n", "title"]],
      ["CHILD", "SUPERARGS (:a = gi¦);", ["Item"], ["giver"]],
      ["CHILD", "SUPERARGS (:a);\n  NEWARGS (¦);", ["a", "giver"], ["title"]],
      ["BODY", "this.¦", ["title", "beats", "hasNote", "tag"]],
      ["BODY", "this.#¦", ["#title", "#cents", "#slug"]],
      ["BODY", "¦", ["title", "made"]],
      ["BODY", "const n = code¦", ["code", "slug", "log"]],
      ["BODY", "log(`${ti¦}`);", ["title"]],
      ["BODY", "note?.¦", ["toUpperCase"]],
      ["BODY", "slug.¦", ["toUpperCase"]],
      ["BODY", "if (cents > ¦) {}", ["title"]],
      ["BODY", "if (cents) { ti¦", ["title"]],
      ["BODY", "log(title.¦", ["toUpperCase"]],
      ["BODY", "log(title, ce¦", ["cents"]],
      ["BODY", "new Item({ ¦", ["title", "tax", "loud"]],
      ["MAIN", "new Gift({ giver: '', ¦ })", ["title", "cents", "tax"]],
      ["MAIN", "item.¦", ["hasNote"]],
      ["MAIN", "Gift.¦", ["made"]],
      ["MAIN", 'import "./¦";', ["gift.cor"]],
    ])("%s %s", async (slot, text, wanted, unwanted = []) => {
      const names = await editor.completions(await type(slot, text));
      expect(names).toEqual(expect.arrayContaining(wanted));
      expect(names.filter((name) => unwanted.includes(name) || GENERATED.test(name))).toEqual([]);
      expect(names.filter((name, index) => wanted.includes(name) && names.indexOf(name) < index)).toEqual([]);
    });

    test.each(LINES)("is right at each word of %s %s", async (slot, line) => {
      const wrong = [];
      for (const { word, isNew, text } of statesOf(line)) {
        const list = await editor.ask("completionInfo", await type("FILE", typedInto(slot, text)));
        const { entries = [], defaultCommitCharacters } = list ?? {};
        const isTakenByComma = entries.some((entry) =>
          (entry.commitCharacters ?? defaultCommitCharacters).includes(","),
        );
        const isRight = isNew ? !isTakenByComma : entries.some(({ name }) => name === word);
        if (!isRight || entries.some(({ name }) => GENERATED.test(name))) wrong.push(text);
      }
      expect(wrong).toEqual([]);
    });

    test("no character accepts an argument in NEWARGS, where a body may follow", async () => {
      const list = await editor.ask("completionInfo", await type("CHILD", "NEWARGS (giver, t¦)"));
      expect(list.entries.map(({ name }) => name).sort()).toEqual(["cents", "code", "loud", "note", "tax", "title"]);
      expect(list).toMatchObject({ isNewIdentifierLocation: true, defaultCommitCharacters: [] });
    });

    test("an initializer is offered the variables that a plain file is, and the fields", async () => {
      const plain = await editor.completions(await type("FILE", "export class A { z = x¦; }"));
      const names = await editor.completions(await type("FILE", "export class A { field a :param; field y = x¦; }"));
      expect(names.filter((name) => !plain.includes(name) && !["arguments", "role", "field"].includes(name))).toEqual([
        "a",
        "y",
      ]);
    });

    test("the runtime's helpers are not offered as imports", async () => {
      const entries = await editor.entries(await type("BODY", "de¦"));
      const names = entries.filter(({ source = "" }) => source.includes("runtime")).map(({ name }) => name);
      expect(["meta", "checkArgs", "ArgumentsOf"]).toEqual(expect.arrayContaining(names));
    });

    test.each([
      ["MEMBER", "field x :¦", "lazy", /first read/],
      ["MAIN", "item.¦", "sell", /\): number$/],
      ["BODY", "ti¦", "title", /Item\.title: string.*On the label/],
      ["MEMBER", "field x :handles(h¦) = new Set<string>();", "has", /value: string/],
    ])("%s %s describes %s", async (slot, text, name, description) => {
      const { displayParts, documentation } = await editor.details(await type(slot, text), name);
      expect([...displayParts, ...documentation].map((part) => part.text).join("")).toMatch(description);
    });

    test.each([
      ["BODY", "slugif¦", "slugify", 'import { log, slugify } from "./util";'],
      ["BODY", "alph¦", "alpha", 'import { alpha } from "aaa";'],
      ["BODY", "omeg¦", "omega", 'import { omega } from "zzz";'],
      ["PLAIN", "export const a = Gif¦", "Gift", 'import { Gift } from "./gift.cor";'],
      ["PLAIN", "export class A { field x = Gif¦; }", "Gift", 'import { Gift } from "./gift.cor";'],
      ["FILE", "export class A { field x: Ite¦ :param; }", "Item", 'import { Item } from "./item";'],
      ["FILE", "export class A { field x :param :isa(Ite¦); }", "Item", 'import { Item } from "./item";'],
      ["FILE", "export class A :does(Price¦) {}", "Priced", 'import { Priced } from "./priced.cor";'],
    ])("%s %s imports %s", async (slot, text, name, line) => {
      const place = await type(slot, text);
      await editor.apply((await editor.details(place, name)).codeActions[0].changes);
      expect(editor.texts[editor.nameOf(place.file)].split("\n").slice(0, 3)).toContain(line);
    });
  });

  describe("hover", () => {
    test.each([
      ["item.ts", "class It¦em", /^class Item A thing on sale/],
      ["item.ts", "field ti¦tle", /^\(field\) Item\.title: string On the label/],
      ["item.ts", "+ sl¦ug.length", /^\(field\) Item\.slug: string$/],
      ["item.ts", "other.#co¦de", /^\(field\) Item\.code: string$/],
      ["item.ts", "ma¦de++", /^\(common\) Item\.made: number$/],
      ["item.ts", "tag: a¦dd", /Set<string>\.add/],
      ["item.ts", "fi¦eld title", /Private data/],
      ["item.ts", "ADJ¦UST", /during construction/],
      ["item.ts", "string :pa¦ram", /named argument/],
      ["item.ts", ":predi¦cate", /hasX/],
      ["item.ts", "does(Pri¦ced)", /Priced Has a price/],
      ["item.ts", "ta¦g: add", /tag\(value: string\)/],
      ["item.ts", "via(Cou¦nter)", /`inc`/],
      ["item.ts", "sell: i¦nc", /\+= n/],
      ["priced.cor", "ro¦le", /any class can take/],
      ["priced.cor", "role Pri¦ced", /^role Priced Has a price/],
      ["priced.cor", "method pr¦ice", /Priced\.price\(\): number/],
      ["gift.cor", "default ce¦nts", /cents\??: number/],
      ["gift.cor", "method pr¦ice", /\.price\(\)/],
      ["item.ts", "se¦ll: inc", /sell\(n\?: number.*\): number$/],
      ["main.ts", "new It¦em", /title: string/],
      ["main.ts", "new Gi¦ft", /title: string.*giver|giver.*title: string/],
      ["main.ts", "const it¦em", /item: Item$/],
      ["main.ts", '{ ti¦tle: "B"', /title: string On the label/],
    ])("%s %s", async (name, snippet, wanted) => {
      const text = await editor.hover(editor.at(name, snippet));
      expect(text).toMatch(wanted);
      expect(text).not.toMatch(GENERATED);
    });

    test.each([
      ["MAIN", "new Gift(¦)", /title: string/],
      ["BODY", "new Item(¦)", /title: string/],
      ["BODY", "this.sell(¦)", /n\?: number/],
      ["MAIN", "item.tag(¦)", /value: string/],
      ["BODY", "title.slice(1, ¦", /start/],
    ])("signature help at %s %s", async (slot, text, wanted) => {
      const [item] = (await editor.ask("signatureHelp", await type(slot, text))).items;
      const label = [
        item.prefixDisplayParts,
        ...item.parameters.map((each) => each.displayParts),
        item.suffixDisplayParts,
      ]
        .flat()
        .map((part) => part.text)
        .join("");
      expect(label).toMatch(wanted);
      expect(label).not.toMatch(GENERATED);
    });
  });

  describe("navigation", () => {
    test.each([
      ["item.ts", "+ sl¦ug.length", /field slug/],
      ["item.ts", "does(Pri¦ced)", /role Priced/],
      ["gift.cor", "default ce¦nts", /field cents/],
      ["gift.cor", "method pr¦ice", /item\.ts: price/],
      ["main.ts", "new It¦em", /class Item/],
      ["main.ts", "item.has¦Note", /field note/],
      ["main.ts", "item.ta¦g", /field tags/],
      ["main.ts", "ta¦x: 1", /field tax/],
      ["main.ts", '{ ti¦tle: "B"', /field title/],
      ["main.ts", "ce¦nts: 3", /(field|default) cents/],
      ["main.ts", "lo¦ud", /ADJUST/],
      ["main.ts", "./gi¦ft.cor", /^gift\.cor: import/],
    ])("the definition of %s %s", async (name, snippet, wanted) => {
      const { definitions } = await editor.ask("definitionAndBoundSpan", editor.at(name, snippet));
      expect(definitions.map((each) => editor.lineAt(each))).toEqual([expect.stringMatching(wanted)]);
    });

    test.each([
      ["item.ts", "field ti¦tle", "title", 7],
      ["main.ts", "item.ti¦tle", "title", 7],
      ["item.ts", "field sl¦ug", "slug", 3],
      ["gift.cor", "default ce¦nts", "cents", 6],
      ["priced.cor", "role Pri¦ced", "Priced", 4],
      ["priced.cor", "method pr¦ice", "price", 6],
    ])("the references of %s %s", async (name, snippet, word, count) => {
      const { refs } = await editor.ask("references", editor.at(name, snippet));
      expect(refs.map((each) => editor.textAt(editor.nameOf(each.file), each))).toEqual(Array(count).fill(word));
    });

    test("highlights of an argument stay in the file", async () => {
      const place = editor.at("item.ts", "field ce¦nts");
      const highlights = await editor.ask("documentHighlights", { ...place, filesToSearch: [place.file] });
      expect(highlights.map(({ file, highlightSpans }) => [file, highlightSpans.length])).toEqual([[place.file, 3]]);
    });

    test("highlights join a field's spellings", async () => {
      const place = editor.at("item.ts", "field co¦de");
      const [{ highlightSpans }] = await editor.ask("documentHighlights", { ...place, filesToSearch: [place.file] });
      expect(highlightSpans.map((span) => editor.textAt("item.ts", span)).sort()).toEqual([
        "#code",
        "code",
        "code",
        "code",
      ]);
    });

    test.each([
      ["item.ts", "field ti¦tle", 'const gift = new Gift({ renamed: "B", giver: "C", cents: 3 });'],
      ["main.ts", '{ ti¦tle: "B"', "if (loud) renamed = renamed.toUpperCase();"],
      ["item.ts", "field ce¦nts", "default renamed = 300;"],
      ["item.ts", "field no¦te", "field renamed?: string :param :predicate(hasNote) :clearer(clearNote);"],
      [
        "item.ts",
        "{ cents, no¦te",
        "plain(other: Item) { return { cents, note: renamed, same: code === other.#code }; }",
      ],
      [
        "main.ts",
        "(item).ce¦nts",
        "plain(other: Item) { return { renamed: cents, note, same: code === other.#code }; }",
      ],
      ["main.ts", "has¦Note", "field note?: string :param :predicate(renamed) :clearer;"],
      ["item.ts", "+ sl¦ug", "field renamed: string :lazy :reader = title.toLowerCase();"],
      ["item.ts", "other.#co¦de", "plain(other: Item) { return { cents, note, same: renamed === other.#renamed }; }"],
      ["item.ts", "common ma¦de", "log(renamed++);"],
      ["item.ts", "class It¦em", "export class Gift extends renamed {"],
      ["item.ts", ":lo¦ud", "if (renamed) title = title.toUpperCase();"],
      ["main.ts", "item.ta¦g", "field tags :handles(renamed: add, has, get size) = new Set<string>();"],
      ["main.ts", "item.ha¦s(", "field tags :handles(tag: add, renamed: has, get size) = new Set<string>();"],
      [
        "priced.cor",
        "field ta¦x",
        'const item = new Item({ title: "A", cents: 2, note: "n", renamed: 1, loud: true });',
      ],
      ["priced.cor", "role Pri¦ced", "export class Item :does(renamed) {"],
      ["priced.cor", "method pr¦ice", "method renamed() :before { log(giver); }"],
      ["item.ts", "  pr¦ice() {", "method renamed(): number;"],
    ])("renaming %s %s leaves the project right", async (name, snippet, line) => {
      await editor.rename(editor.at(name, snippet), "renamed");
      expect(changedLines()).toContain(line);
      expect(await editor.problems()).toEqual([]);
    });

    test.each(Object.entries(ARGUMENT_PLACES))("a rename reaches every place of %s", async (_, program) => {
      const source = `${program}\nexport {};`;
      for (const { index } of source.matchAll(/\bit\b/g)) {
        await editor.rename(await type("FILE", `${source.slice(0, index)}¦${source.slice(index)}`), "renamed");
        expect(editor.texts["scratch.cor"]).toBe(source.replaceAll(/\bit\b/g, "renamed"));
      }
      expect(await editor.problems("scratch.cor")).toEqual([]);
    });

    test("a rename reaches an argument's callers in JavaScript", async () => {
      const source =
        "export class A { field it :param; }\nclass B extends A { default it = 1; }\nnew A({ it: 1 }), new B({ it: 1 });";
      project.write({ "loose.js": source });
      await editor.open("loose.js");
      await editor.rename(editor.at("loose.js", "field ¦it"), "renamed");
      expect(editor.texts["loose.js"]).toBe(source.replaceAll(/\bit\b/g, "renamed"));
      await editor.type("loose.js", "");
    });

    test("a rename leaves the same name in another hierarchy alone", async () => {
      const classes = (name) => `export class A { field ${name}: number :param; NEWARGS (${name}); }
export class B extends A { NEWARGS (it); SUPERARGS (:it: number); }
export class C { field it: number :param; NEWARGS (it); method m(:it = 1) {} }`;
      await editor.rename(await type("FILE", classes("it").replace("it", "¦it")), "renamed");
      expect(editor.texts["scratch.cor"]).toBe(classes("renamed"));
    });

    const inClass = (body) => `const outer = 1;\nexport class A { ${body} }`;

    test.each(CAPTURES)("renaming %s to %s keeps the meaning", async (body, name, wanted) => {
      for (const isAnnounced of [true, false]) {
        await editor.rename(await type("FILE", inClass(body)), name, isAnnounced);
        expect(editor.texts["scratch.cor"]).toBe(inClass(wanted));
      }
      expect(await editor.problems("scratch.cor")).toEqual([]);
    });

    test.each(REFUSED_RENAMES)("renaming %s to %s is refused", async (body, name) => {
      await expect(editor.rename(await type("FILE", inClass(body)), name)).rejects.toThrow(
        "change what the code means",
      );
    });

    test("an announced name that nothing hides leaves fields bare, and holds for one rename only", async () => {
      const [body] = CAPTURES[0];
      await editor.rename(await type("FILE", inClass(body)), "c");
      expect(editor.texts["scratch.cor"]).toContain("return c + b;");
      await editor.rename(await type("FILE", inClass(body)), "b", false);
      expect(editor.texts["scratch.cor"]).toContain("return this.#b + b;");
    });

    test("an attribute cannot be renamed", async () => {
      await expect(editor.rename(editor.at("item.ts", ":predi¦cate"), "x")).rejects.toThrow("cannot rename");
    });

    test("renaming a file changes its imports", async () => {
      await editor.apply(
        await editor.ask("getEditsForFileRename", {
          oldFilePath: project.path("priced.cor"),
          newFilePath: project.path("costly.cor"),
        }),
      );
      expect(changedLines()).toEqual(['import { Priced } from "./costly.cor";']);
    });

    test("the search for symbols finds each once", async () => {
      const found = async (searchValue) =>
        (await editor.ask("navto", { searchValue })).map((item) => `${item.name} ${editor.nameOf(item.file)}`);
      expect(await found("Priced")).toEqual(["Priced priced.cor"]);
      expect(await found("slug")).toEqual(["slug item.ts", "slugify util.ts"]);
    });
  });

  testClassParameters(() => editor);

  describe("structure", () => {
    const outline = ({ childItems = [] }) =>
      childItems
        .toSorted((a, b) => a.spans[0].start.line - b.spans[0].start.line)
        .filter(({ kind }) => kind !== "alias");

    test.each([
      [
        "item.ts",
        "Item",
        ["title", "cents", "note", "tags", "slug", "code", "sold", "made", "ADJUST", "price", "plain"],
      ],
      ["priced.cor", "Priced", ["tax", "price", "beats"]],
      ["gift.cor", "Gift", ["giver", "cents", "price"]],
    ])("the outline of %s", async (name, owner, members) => {
      const top = outline(await editor.ask("navtree", editor.file(name)));
      expect(top.map(({ text }) => text)).toEqual([owner]);
      expect(outline(top[0]).map(({ text }) => text)).toEqual(members);
      expect(outline(top[0]).map(({ nameSpan }) => editor.textAt(name, nameSpan))).toEqual(members);
    });

    test("folding", async () => {
      const folds = await editor.ask("getOutliningSpans", editor.file("item.ts"));
      const tall = folds.map(({ textSpan }) => textSpan).filter(({ start, end }) => start.line < end.line);
      const starts = tall.map(({ start }) => editor.texts["item.ts"].split("\n")[start.line - 1].trim().split(" ")[0]);
      expect(starts).toEqual(["import", "export", "ADJUST", "price()"]);
    });

    test("formatting leaves the heads as they are", async () => {
      await type(
        "FILE",
        "class A :sealed {\nfield x: number :param :reader = 1+2;\n      ADJUST (:y = 1) {\nif(y){x=y;}\n}\n}\n",
      );
      const textChanges = await editor.ask("format", {
        ...editor.file("scratch.cor"),
        line: 1,
        offset: 1,
        endLine: 7,
        endOffset: 1,
      });
      await editor.apply([{ fileName: project.path("scratch.cor"), textChanges }]);
      expect(editor.texts["scratch.cor"]).toBe(
        "class A :sealed {\n  field x: number :param :reader = 1 + 2;\n  ADJUST (:y = 1) {\n    if (y) { x = y; }\n  }\n}\n",
      );
    });

    test("a bare field is coloured as a property", async () => {
      const text = editor.texts["item.ts"];
      const { spans } = await editor.ask("encodedSemanticClassifications-full", {
        ...editor.file("item.ts"),
        start: 0,
        length: text.length,
        format: "2020",
      });
      const kindOf = (snippet) =>
        spans[spans.findIndex((start, index) => index % 3 === 0 && start === text.indexOf(snippet)) + 2] >> 8;
      const PROPERTY = 10;
      expect([kindOf("cents + "), kindOf("slug.length"), kindOf("title: string")]).toEqual([
        PROPERTY,
        PROPERTY,
        PROPERTY,
      ]);
    });

    test("inlay hints are about the user's code", async () => {
      const hints = await editor.ask("provideInlayHints", {
        ...editor.file("item.ts"),
        start: 0,
        length: editor.texts["item.ts"].length,
      });
      const shown = hints.map(
        ({ position, text }) =>
          `${editor.texts["item.ts"].split("\n")[position.line - 1].trim().slice(0, 6)} ${text.slice(0, 9)}`,
      );
      expect(shown).toEqual(["field  : boolean", "log(ma ...items:", "price( : number", "plain( : { cents"]);
    });
  });

  describe("edits", () => {
    test.each([
      ["BODY", "slugify(title);", 'import { log, slugify } from "./util";'],
      ["FILE", "export class A {\n  field x = slugify('');\n}\n", 'import { slugify } from "./util";'],
      ["FILE", "interface I { run(): void }\nexport class A implements I {\n  field x :param;\n}\n", "run(): void {"],
      ["END", "class Box :does(Priced) {\n  field x = 1;\n}", "override price(): number {"],
      ["BODY", "log(titel);", "log(title);"],
      ["MEMBER", "field x :raeder = 1;", "field x :reader = 1;"],
    ])("a quick fix mends %s %s", async (slot, text, line) => {
      const name = editor.nameOf((await type(slot, text)).file);
      await editor.apply((await editor.fixes(name))[0].changes);
      expect(changedLines()).toContain(line);
      expect(await editor.problems(name)).toEqual([]);
    });

    test.each([
      ["method price() { return 1; }", "Add ':override'", "method price() :override { return 1; }"],
      ["field tax :reader { 1 }", "Add ':override'", "field tax :reader :override { 1 }"],
      ["method cost() :override {}", "Remove ':override'", "method cost() {}"],
      ["field x: number :reader;", "Add ':param'", "field x: number :param :reader;"],
      ["field x: string[] :reader;", "Add initializer", "field x: string[] :reader = [];"],
      ["field x: () => void;", "Add 'undefined'", "field x: (() => void) | undefined;"],
      ["field x, y: Date;", "Add definite", "field x, y!: Date;"],
      ["field x = new Gift({ giver: '' });", "Add missing argument", `field x = new Gift({ giver: '', title: "" });`],
      ["field x = new Item();", "Add missing argument", 'field x = new Item({ title: "" });'],
      [
        "field x = 1; constructor() {\n  x++;\n}",
        "Add missing 'super()'",
        "field x = 1; constructor() {\n  super();\n  x++;\n}",
      ],
    ])("%s has the quick fix %s", async (member, description, mended) => {
      const file = (text) => `import { Gift } from "./gift.cor";
import { Item } from "./item";
class Base { price() { return 0; } get tax() { return 0; } }
export class A extends Base {\n${text}\n}`;
      await type("FILE", file(member));
      await editor.apply(
        (await editor.fixes("scratch.cor")).find((fix) => fix.description.startsWith(description)).changes,
      );
      expect(editor.texts["scratch.cor"]).toBe(file(mended));
      expect(await editor.problems("scratch.cor")).toEqual([]);
    });

    test("a missing argument is added in a file without the syntax", async () => {
      await type("MAIN", "new Gift({\n  giver: '',\n});");
      await editor.apply((await editor.fixes("main.ts"))[0].changes);
      expect(editor.texts["main.ts"]).toContain(`new Gift({\n  giver: '',\n  title: "",\n});`);
    });

    test("all missing overrides can be added at once, each in its own spelling", async () => {
      const file = (members) => `class Base { a() {} b() {} c = 1; }\nexport class A extends Base { ${members} }`;
      await type("FILE", file("a() {} method b() {} field c :public = 2;"));
      const [{ fixId }] = await editor.fixes("scratch.cor");
      const scope = { type: "file", args: editor.file("scratch.cor") };
      await editor.apply((await editor.ask("getCombinedCodeFix", { scope, fixId })).changes);
      expect(editor.texts["scratch.cor"]).toBe(
        file("override a() {} method b() :override {} field c :public :override = 2;"),
      );
    });

    test("a name that a check needs is imported as a value, and stays one", async () => {
      const place = await type(
        "FILE",
        'import type { Other } from "./plain";\nexport class A :schema { field l: Lin¦; }',
      );
      await editor.type("plain.ts", "export class Line {}\nexport class Other {}");
      await editor.apply((await editor.details(place, "Line")).codeActions[0].changes);
      await editor.type("scratch.cor", editor.texts["scratch.cor"].replace("Lin;", "Line;"));
      const scope = { type: "file", args: editor.file("scratch.cor") };
      await editor.apply(await editor.ask("organizeImports", { scope }));
      expect(editor.texts["scratch.cor"]).toContain('import { Line } from "./plain";');
      expect(await editor.problems("scratch.cor")).toEqual([]);
    });

    test("organizing imports keeps those that only a head uses", async () => {
      await editor.type("item.ts", `import { slugify } from "./util";\n${SHOP["item.ts"]}`);
      await editor.apply(
        await editor.ask("organizeImports", { scope: { type: "file", args: editor.file("item.ts") } }),
      );
      expect(editor.texts["item.ts"]).toBe(SHOP["item.ts"]);
    });

    test("new members are linked too", async () => {
      const source = `export class Point {
  field x: number :param :reader;
  field name: string :public :param = "";
  NEWARGS (x, { ... });
  multi method move(by: number) { return x + by; }
  multi method move(to: string, by: number) { return to + name + this.name + by; }
  method send(:copies = 1) { return copies; }
}
export class Moved extends Point { NEWARGS (x, name); }
const point = new Point(1, { name: "a" });
[point.x, point.name, point.move(1), point.send({ copies: 2 })];
`;
      for (const [snippet, word] of [
        ["field ¦x", "x"],
        ["(x, ¦name)", "name"],
        ["¦move(to", "move"],
        ["return ¦copies", "copies"],
      ]) {
        await type("FILE", source);
        await editor.rename(editor.at("scratch.cor", snippet), "renamed");
        expect(editor.texts["scratch.cor"]).toBe(source.replaceAll(new RegExp(`\\b${word}\\b`, "g"), "renamed"));
      }
      await type("FILE", source);
      expect(await editor.problems("scratch.cor")).toEqual([]);
      expect(await editor.hover(editor.at("scratch.cor", "+ ¦name"))).toBe("(field) Point.name: string");
      expect(await editor.hover(editor.at("scratch.cor", ":¦public"))).toContain("own property");
      expect(await editor.hover(editor.at("scratch.cor", "¦NEWARGS"))).toContain("named arguments");
      const [point] = (await editor.ask("navtree", editor.file("scratch.cor"))).childItems.filter(
        ({ text }) => text === "Point",
      );
      expect(point.childItems.map(({ text }) => text).sort()).toEqual(["NEWARGS", "move", "name", "send", "x"]);
    });

    const refactor = (name, from, to, refactor, action) =>
      editor.ask("getEditsForRefactor", {
        ...editor.file(name),
        ...rangeOf(editor.at(name, from), editor.at(name, to)),
        refactor,
        action,
      });

    test("an expression with a field can be extracted", async () => {
      const { edits, renameLocation } = await refactor(
        "item.ts",
        "= ¦title.toUpperCase()",
        "toUpperCase()¦",
        "Extract Symbol",
        "constant_scope_0",
      );
      await editor.apply(edits);
      expect(changedLines()).toContain("const newLocal = this.#title.toUpperCase();");
      expect(await editor.hover({ ...editor.file("item.ts"), ...renameLocation })).toBe("const newLocal: string");
      expect(await editor.problems("item.ts")).toEqual([]);
    });

    test("a refactoring that would copy generated code is refused", async () => {
      const { edits, notApplicableReason } = await refactor(
        "item.ts",
        "¦export class",
        "//LAST\n}¦",
        "Move to a new file",
        "Move to a new file",
      );
      expect([edits, notApplicableReason]).toEqual([[], expect.stringContaining("by hand")]);
    });
  });
}
