// Reads an order of three lines, each with a price, as a schema class and with each alternative.
import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync, transformSync } from "esbuild";
import { compile } from "../dist/index.mjs";
import { compare, ratioRow } from "./measure.js";

const OURS = new URL("dist/orders.js", import.meta.url);
const caseFile = (name) => new URL(`cases/orders/${name}`, import.meta.url);

/** The file, what the table calls it, and the target for time. */
const OTHERS = [
  ["by-hand.js", "by hand", 2],
  ["zod.js", "Zod, no instances", 0.5],
  ["valibot.js", "Valibot, no instances"],
  ["arktype.js", "ArkType, no instances"],
  ["effect.js", "Effect's `Schema.Class`"],
  ["class-validator.js", "class-transformer and class-validator"],
];

function orderText(number, quantity = 2) {
  const lines = ["tea", "cake", "jam"].map((sku) => ({
    sku,
    quantity,
    price: { cents: 350 + number, currency: "USD" },
  }));
  return JSON.stringify({ id: `order-${number}`, placed: `2026-01-${10 + number}T03:04:05.000Z`, lines });
}

const ORDERS = Array.from({ length: 16 }, (_, number) => JSON.parse(orderText(number)));

/** A loop of its own for each reader, so that no call site sees two. */
function loopOver(read, orders) {
  const order = read(JSON.parse(orderText(0)));
  assert.deepEqual([order.placed.getUTCDate(), order.lines[2].price.cents], [10, 350]);
  assert.throws(() => read(JSON.parse(orderText(0, 0))));
  const body = `const kept = (globalThis.kept = new Array(16).fill(null));
    return (count) => { for (let i = 0; i < count; i++) kept[i & 15] = read(orders[i & 15]); }; // ${Math.random()}`;
  return new Function("read", "orders", body)(read, orders);
}

function gzippedBytes(file) {
  const options = { conditions: ["production"], bundle: true, minify: true, format: "esm", write: false };
  const alias = { "corinna/runtime": fileURLToPath(new URL("../dist/runtime.production.mjs", import.meta.url)) };
  const [bundle] = buildSync({ entryPoints: [fileURLToPath(file)], alias, ...options }).outputFiles;
  return gzipSync(bundle.contents, { level: 9 }).length;
}

async function loadOurs() {
  const source = readFileSync(caseFile("corinna.cor"), "utf8");
  const { code } = transformSync(compile(source, { filename: "orders.ts" }).code, { loader: "ts" });
  const runnable = new URL("orders-here.js", OURS);
  mkdirSync(new URL(".", OURS), { recursive: true });
  writeFileSync(OURS, code);
  writeFileSync(runnable, code.replace("corinna/runtime", new URL("../dist/runtime.mjs", import.meta.url).href));
  return import(runnable);
}

export async function* rows() {
  const { read } = await loadOurs();
  const name = "`from`, an order of seven instances and a date";
  for (const [file, against, limit] of OTHERS) {
    const other = await import(caseFile(file));
    const row = ratioRow(name, against, limit, compare(loopOver(read, ORDERS), loopOver(other.read, ORDERS)));
    yield { ...row, against: `${against}, ${gzippedBytes(caseFile(file))} B` };
  }

  // Parsing the date is most of the time by hand, and so hides the rest.
  const parsed = ORDERS.map((order) => ({ ...order, placed: new Date(order.placed) }));
  const byHand = await import(caseFile("by-hand.js"));
  const withoutParsing = compare(loopOver(read, parsed), loopOver(byHand.read, parsed));
  yield ratioRow("the same, with its date already a `Date`", "by hand", undefined, withoutParsing);

  const bytes = gzippedBytes(OURS);
  const figure = `${bytes} B`;
  yield {
    name: "those three classes, with their runtime",
    against: "minified, gzipped",
    figure,
    target: "5000 B",
    isMet: bytes <= 5000,
  };
}
