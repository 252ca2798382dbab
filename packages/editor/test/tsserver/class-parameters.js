// What an editor can do in a class with parameters. `current` gives the editor, which has the file "scratch.cor" open.
import { describe, expect, test } from "vitest";
import { rangeOf } from "./editor.js";

const FILE = "scratch.cor";

const SOURCE = `/** A fault. */
export class Fault<T>(
  /** The status. */ field code: number :reader = 1,
  /** How loud. */ scale: number,
  field cause2: T :public,
) extends Error :super(String(scale + code)) :readonly {
  field noise = code * scale;
  ADJUST { scale; }
  all() { return [code, cause2, noise]; }
}
export class Page private (field id: number :reader) {}
new Fault(1, 2, "").code;
`;

export function testClassParameters(current) {
  describe("class parameters", () => {
    const at = async (snippet) => {
      await current().type(FILE, SOURCE);
      return current().at(FILE, snippet);
    };

    test.each([
      ["field co¦de", /^\(field\) Fault\.code: number The status/, "code"],
      ["[co¦de", /^\(field\) Fault\.code: number The status/, "code"],
      ["+ co¦de", /^\(parameter\) code: number/, "code"],
      [").co¦de", /code: number The status/, "code"],
      ["* sc¦ale", /^\(parameter\) scale: number How loud/, "scale"],
      ["{ sc¦ale", /^\(parameter\) scale: number How loud/, "scale"],
      ["new Fa¦ult", /scale: number, cause2: string\): Fault<string> A fault/, "Fault"],
      ["fi¦eld code", /Private data/],
      [":su¦per", /parent's constructor/],
      [":read¦only", /For all its fields/],
    ])("hover and definition at %s", async (snippet, hover, name) => {
      const [editor, place] = [current(), await at(snippet)];
      expect(await editor.hover(place)).toMatch(hover);
      if (!name) return;
      const { definitions } = await editor.ask("definitionAndBoundSpan", place);
      const { line, offset } = editor.at(FILE, name === "Fault" ? "¦Fault<" : `¦${name}:`);
      expect(definitions.map(({ start }) => start)).toEqual([{ line, offset }]);
    });

    test.each([
      [`${SOURCE}new Fault(1, ¦)`, "scale"],
      ["class A(m: string) extends Error :super(¦) {}", "message"],
      ["class A(m: string) extends Error :super(m, ¦", "options"],
      ["class A(field n = parseInt(¦)) {}", "string"],
    ])("signature help %#", async (text, parameter) => {
      const editor = current();
      const { items, selectedItemIndex, argumentIndex } = await editor.ask(
        "signatureHelp",
        await editor.type(FILE, text),
      );
      expect(items[selectedItemIndex].parameters[argumentIndex].name).toBe(parameter);
    });

    test("the outline has the fields, the colours tell them from parameters, and formatting keeps the list", async () => {
      const [editor, { file }] = [current(), await at("¦/**")];
      expect(await editor.problems(FILE)).toEqual([]);
      const { childItems } = await editor.ask("navtree", { file });
      const outline = childItems.map(({ text, childItems }) => [text, ...childItems.map((each) => each.text).sort()]);
      expect(outline).toEqual([
        ["Fault", "ADJUST", "all", "cause2", "code", "noise"],
        ["Page", "id"],
      ]);

      const request = { file, start: 0, length: SOURCE.length, format: "2020" };
      const { spans } = await editor.ask("encodedSemanticClassifications-full", request);
      const kindOf = (snippet) =>
        spans[spans.findIndex((start, index) => index % 3 === 0 && start === SOURCE.indexOf(snippet)) + 2] >> 8;
      const [PARAMETER, PROPERTY] = [7, 10];
      expect(["code:", "code *", "scale:", "scale;"].map(kindOf)).toEqual([PROPERTY, PROPERTY, PARAMETER, PARAMETER]);

      expect(await editor.ask("format", { file, line: 1, offset: 1, endLine: 11, endOffset: 1 })).toEqual([]);
    });

    test.each([
      ["(field x: number, ¦", "field"],
      ["(field x: number, field y: ¦)", "string"],
      ["(field x: number, field y :¦)", "reader", "param"],
      ["(field x: number, field y = x.¦)", "toFixed"],
      ["(field x: number, y: Map<string, ¦)", "string"],
      ["(\n  field x: number,\n  fi¦\n  field z: number,\n)", "field"],
      ["(\n  field x: number,\n  field y: ¦\n  field z: number,\n)", "string"],
      ["(field x: number) ext¦", "extends"],
      ["(field x: number) extends ¦", "Error"],
      ["(field x: number) extends Error :¦", "super", "param"],
      ["(field x: number) extends Error :super(¦", "x", "k"],
    ])("the half-typed head %s offers %s, and spoils nothing else", async (head, wanted, unwanted) => {
      const editor = current();
      const place = await editor.type(FILE, `export class A${head} {\n  field k = 1;\n  m() { return x + k; }\n}\n`);
      const names = await editor.completions(place);
      expect(names).toContain(wanted);
      expect(names).not.toContain(unwanted);
      expect(await editor.problems(FILE)).toHaveLength(1);
      expect(await editor.hover(editor.at(FILE, "return ¦x"))).toBe("(field) A.x: number");
    });

    test.each([
      ["(p: number) { m() { return p; } }", "(field p: number) { m() { return p; } }"],
      ["(text: string) extends Error(text) {}", "(text: string) extends Error :super(text) {}"],
      ["(field size: number :reader = 1) extends Set {}", "(field size: number :reader :override = 1) extends Set {}"],
      ["(n: number) { field x: number; }", "(n: number) { field x: number = 0; }"],
    ])("the first quick fix mends %s", async (broken, mended) => {
      const editor = current();
      await editor.type(FILE, `export class A${broken}`);
      await editor.apply((await editor.fixes(FILE))[0].changes);
      expect(editor.texts[FILE]).toBe(`export class A${mended}`);
      expect(await editor.problems(FILE)).toEqual([]);
    });

    test.each([
      ["(¦p: number) { field a = 1; field b = a + p; }", "a", "(a: number) { field a = 1; field b = this.#a + a; }"],
      ["(field ¦a: number, p: number) { m(b: number) { return a + b; } }", "b", "(field b: number, p: number) { m(b: number) { return this.#b + b; } }"],
    ])("renaming in %s keeps the meaning", async (before, name, after) => {
      const editor = current();
      await editor.rename(await editor.type(FILE, `export class A${before}`), name, false);
      expect(editor.texts[FILE]).toBe(`export class A${after}`);
    }); // prettier-ignore

    test("moving the class is refused, since it would lose its syntax", async () => {
      const editor = current();
      await editor.type("plain.ts", "export class A(field x: number) :public {}\nexport const b = 1;\n");
      const { edits, notApplicableReason } = await editor.ask("getEditsForRefactor", {
        ...editor.file("plain.ts"),
        ...rangeOf(editor.at("plain.ts", "¦export class"), editor.at("plain.ts", "{}¦")),
        refactor: "Move to a new file",
        action: "Move to a new file",
      });
      expect([edits, notApplicableReason]).toEqual([[], expect.stringContaining("by hand")]);
    });
  });
}
