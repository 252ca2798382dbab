// What test/mixed-project must do, whichever tool builds it.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

export const directory = join(import.meta.dirname, "mixed-project");

/** The project's text by relative path, to write into a scratch project. */
export const files = Object.fromEntries(
  readdirSync(directory, { recursive: true })
    .filter((path) => statSync(join(directory, path)).isFile())
    .map((path) => [path.replaceAll("\\", "/"), readFileSync(join(directory, path), "utf8")]),
);

/** Logs `output`. Where an entry does not suit, src/report.js exports `report()` and `fail(name)`. */
export const entry = "src/main.cor";

export const output = [
  '<ul title="Ada owes 15"><li>Emma £12 (other) by Austen</li><li>Tea $3 (food)</li></ul>',
  "<b>2 items</b>",
  "2 made, labelled: true",
  "unknown_argument",
].join("\n");

/** With the argument `--fail=NAME`, or the query `?fail=NAME`, an ADJUST block throws `message` from `file` at `line`. */
export const failures = [
  { name: "item", file: "src/item.cor", line: 19, message: "A price cannot be negative" },
  { name: "book", file: "src/book.ts", line: 10, message: "A book needs an author" },
  { name: "row", file: "src/row.jsx", line: 9, message: "A row needs an item" },
];
