// Files as people save them behave like clean ones, with right positions.
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { describe, expect, test } from "vitest";
import { compile, Lines } from "../src/index.ts";
import { diagnosticsOf, run } from "./support.js";

const PROGRAM = `class Counter { // counts
  field count
    :param(count, start) // either
    :reader = first
  field text = \`a
    b\`
  ADJUST (:step = second) {
    /* note */ count += step + third // adds
  }
  describe() { field calls = 0; return [count, text.split("\\n").length, ++calls, fourth] }
}
const first = 1, second = 2, third = 3, fourth = 4
return new Counter({ start: 10 }).describe() // done
`;

const BROKEN = `class Counter { field count :parma
  // a comment
  /* note */ field count
  field size = 1 + ;
  describe() { /* note */ return this.#missing }
}
`;

const VARIANTS = {
  clean: (text) => text,
  "a byte-order mark": (text) => `\uFEFF${text}`,
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  "lone CR": (text) => text.replaceAll("\n", "\r"),
  "mixed line ends": (text) => text.replace(/\n/g, (_, offset) => ["\n", "\r\n", "\r"][offset % 3]),
  tabs: (text) => text.replace(/ {2}| (?=:|count)/g, "\t"),
  "no-break spaces": (text) => text.replace(/(?<=field|class) | (?=:)/g, "\u00a0"),
  "trailing spaces": (text) => text.replaceAll("\n", "  \n"),
  "no final newline": (text) => text.trimEnd(),
  "non-ASCII names": (text) =>
    text.replaceAll("count", "größe").replaceAll("Counter", "計数器").replaceAll("step", "шаг"),
  "astral characters": (text) => text.replaceAll("count", "𝒸ount").replaceAll("note", "🎉🎉").replaceAll("calls", "𠮷"),
};

describe.each(Object.entries(VARIANTS))("%s", (_, save) => {
  test("runs the same", () => {
    expect(run(save(PROGRAM))).toEqual([15, 2, 1, 4]);
  });

  test("maps back to the same words", () => {
    const source = save(PROGRAM);
    const { code, map } = compile(source, { filename: "my files/a b.js" });
    const traced = new TraceMap(map);
    for (const word of ["first", "second", "third", "fourth"]) {
      const { line, column } = new Lines(code).positionAt(code.indexOf(word));
      const expected = new Lines(source).positionAt(source.indexOf(word));
      expect(originalPositionFor(traced, { line: line + 1, column })).toMatchObject({
        source: "my files/a b.js",
        line: expected.line + 1,
        column: expected.column,
      });
    }
  });

  test("has its errors at the place that an editor shows", () => {
    const source = save(BROKEN);
    const lines = source.replace("\uFEFF", "").split(/\r\n|\r|\n/);
    const diagnostics = diagnosticsOf(source);
    expect(diagnostics.map(({ code, line, column }) => [code, line, lines[line - 1].slice(column - 1)])).toEqual([
      ["unknown_attribute", 1, expect.stringMatching(/^:parma/)],
      ["duplicate_field", 3, expect.stringMatching(/^(?:count|größe|𝒸ount)\s*$/u)],
      ["syntax", 4, expect.stringMatching(/^;/)],
      ["syntax", 5, expect.stringMatching(/^#missing/)],
    ]);
    for (const { frame, line, column } of diagnostics) {
      const [, marked, markers] = /^> \d \| (.*)\n +\| (.*)/m.exec(frame);
      expect([marked, markers.indexOf("^")]).toEqual([lines[line - 1], column - 1]);
    }
  });
});

test("new lines end as the user's do", () => {
  expect(compile(VARIANTS.CRLF(PROGRAM)).code).not.toMatch(/(?<!\r)\n/);
});

test.each(["", "\uFEFF"])("a shebang stays first after %j", (mark) => {
  const start = `${mark}#!/usr/bin/env node\r\n`;
  expect(compile(`${start}class A { field x }`).code.slice(0, start.length)).toBe(start);
});
