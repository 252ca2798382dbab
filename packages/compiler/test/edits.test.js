import { expect, test } from "vitest";
import { slice } from "../src/emit/code/code.ts";
import { Edits } from "../src/emit/code/edits.ts";
import { print } from "../src/emit/code/printer.ts";
import { Lines, translate } from "../src/index.ts";

const range = ([start, end]) => ({ start, end });

function edited(ranges, shown = [0, 8]) {
  const edits = new Edits();
  for (const each of ranges) edits.wrap(range(each), "(", ")");
  return print(slice(range(shown)), new Lines("abcdefgh"), edits, { unit: " ", lineBreak: "\n", literals: [] }).code;
}

// prettier-ignore
test("edits nest, and a slice inside one shows those inside itself", () => {
  expect(edited([[1, 5], [2, 3], [5, 6]])).toBe("a(b(c)de)(f)gh");
  expect(edited([[1, 5], [2, 3]], [1, 4])).toBe("b(c)d");
});

// prettier-ignore
test.each([
  ["runs backwards", [[4, 2]]],
  ["overlaps another", [[1, 4], [3, 6]]],
  ["overlaps the start of a slice", [[1, 4]], [2, 6]],
  ["overlaps the end of a slice", [[3, 7]], [2, 6]],
])("an edit that %s is not dropped in silence", (_, ranges, shown) => {
  expect(() => edited(ranges, shown)).toThrow("failed to rewrite line 1");
});

test("a comment moves from NEWARGS to the constructor, even in a class on one line", () => {
  const { code } = translate("class A { field x :param; /** Made. */ NEWARGS (x); }", {}, {});
  expect(code.match(/Made\. \*\/\s*\w+/g)).toEqual(["Made. */\n  constructor"]);
});
