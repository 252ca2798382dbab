import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { afterAll, beforeAll, expect } from "vitest";
import { browserTest, visit } from "../packages/bundlers/test/browser.js";
import { ROOT } from "./support/index.js";

const FOLDER = join(ROOT, "playground");
const TYPES = { html: "text/html", js: "text/javascript", css: "text/css" };
const PATIENCE = { timeout: 30_000 };

// Not the script's own server, to show that the files need none in particular.
const requested = [];
const server = createServer(({ url }, response) => {
  requested.push(url);
  const file = url === "/" ? "index.html" : url.slice(1);
  if (!readdirSync(join(FOLDER, "dist")).includes(file)) return response.writeHead(404).end();
  response.writeHead(200, { "content-type": TYPES[file.split(".")[1]] }).end(readFileSync(join(FOLDER, "dist", file)));
});
const address = () => `http://127.0.0.1:${server.address().port}/`;

beforeAll(async () => {
  execFileSync(process.execPath, [join(FOLDER, "build.js"), "--once"]);
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
});
afterAll(() => server.close());

async function open(source) {
  const { page, errors } = await visit(address() + (source === undefined ? "" : `#${new URLSearchParams({ source })}`));
  await page.waitForSelector("#source .cm-line span");
  const texts = (selector) => expect.poll(() => page.locator(selector).allTextContents(), PATIENCE);
  return { page, errors, texts };
}

browserTest("every example compiles with no warning, and runs", async () => {
  const { page, errors, texts } = await open();
  await texts("#source .token-attribute").toContain("param");
  const lastLines = [
    'TypeError: Ticket has no argument "titel". Did you mean "title"? [unknown_argument]',
    "404",
    'TypeError: Playlist refused a value of type array for "songs": must have at most two songs. [invalid_value]',
    'N-1 ["milk"] true',
    "done",
  ];
  expect(readdirSync(join(FOLDER, "examples"))).toHaveLength(lastLines.length);
  for (const [index, line] of lastLines.entries()) {
    await page.selectOption("#examples", String(index));
    await page.click("#run");
    await texts("#console li:last-child").toEqual([line]);
    await texts("#problems li, #console .error").toEqual([]);
  }
  expect(errors).toEqual([]);
});

browserTest("typing shows the output, errors and warnings, and the link keeps the source", async () => {
  const { page, texts } = await open("const n = 1;");
  const type = (text) => page.locator("#source .cm-content").fill(text);
  await type("class A { field x :parma; }");
  await texts("#problems .error").toEqual([expect.stringMatching(/^1:19 .*\[unknown_attribute\]$/)]);
  await type("let x = ;");
  await texts("#problems .error").toEqual([expect.stringMatching(/^1:9 Unexpected token/)]);
  const source = 'class A { field é :reader = "#&%+"; ADJUST { return 1; } }';
  await type(source);
  await texts("#problems li").toEqual([expect.stringContaining("[ignored_return]")]);
  expect(await page.textContent("#output .cm-content")).toContain("get é() { return this.#é; }");
  await page.reload();
  await texts("#source .cm-content").toEqual([source]);
});

browserTest(
  "a program's output stays text, it cannot reach the page or its server, and it can be stopped",
  async () => {
    const { page, texts } = await open(`
    console.log("<img src=x>", typeof document, origin);
    await fetch("${address()}reached").catch(() => console.log("refused"));
    setTimeout(() => { for (;;) console.log("again"); });`);
    await texts("#console li").toEqual([]);
    await page.click("#run");
    await texts("#console li:nth-child(-n+2)").toEqual(["<img src=x> undefined null", "refused"]);
    await texts("#console li:last-child").toEqual(["Further output is not shown."]);
    await page.click("#stop");
    await expect.poll(() => page.workers().length + page.frames().length, PATIENCE).toBe(1);
    expect(new Set(requested)).toEqual(new Set(["/", "/main.js", "/style.css"]));
  },
);

browserTest("the console's other methods print, and syntax that the browser lacks is explained", async () => {
  const { page, texts } = await open('console.log("%s!", "a", 1); console.table([1]); console.assert(false, "b");');
  await page.click("#run");
  await texts("#console li").toEqual(["a! 1", "[1]", "Assertion failed b"]);
  await page.locator("#source .cm-content").fill("@sealed class A { field x; }");
  await page.click("#run");
  await texts("#console .error").toEqual([expect.stringContaining("decorators")]);
});

browserTest("a pasted class is converted", async () => {
  const { page, texts } = await open();
  await page.click("#open-convert");
  await page.fill("#pasted", "class {{");
  await page.click("#do-convert");
  await texts("#convert-error").toEqual([expect.stringMatching(/^Line 1: /)]);
  await page.fill(
    "#pasted",
    "class A { #x; constructor(x) { this.#x = x; } get x() { return this.#x; } }\nconsole.log(new A(7).x);",
  );
  await page.click("#do-convert");
  await texts("#source .cm-content").toEqual([expect.stringMatching(/class A\(field x :reader\)/)]);
  await page.click("#run");
  await texts("#console .log").toEqual(["7"]);

  const convert = async (text) => {
    await page.click("#open-convert");
    await page.fill("#pasted", text);
    await page.click("#do-convert");
  };
  await convert("class B { constructor(y) { this.y = y; } }");
  await texts("#source .cm-content").toEqual([expect.stringMatching(/class B\(field y :public\)/)]);
  await convert("class C { constructor(public y: number, public z: number) {} }");
  await texts("#source .cm-content").toEqual([expect.stringMatching(/field z: number\) :public/)]);
  await convert("class D { m() {} }");
  await texts("#console .note").toEqual([
    expect.stringContaining("D is left alone"),
    expect.stringContaining("Nothing changed"),
  ]);
});
