import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { createServer } from "node:http";
import { dirname, extname, join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { testIn, visit } from "../packages/bundlers/test/browser.js";
import { ROOT } from "./support/index.js";

const FOLDER = join(ROOT, "playground");
const DIST = join(FOLDER, "dist");
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".wasm": "application/wasm" };
const PATIENCE = { timeout: 60_000 };
const EXAMPLES = readdirSync(join(FOLDER, "examples")).map((file) =>
  readFileSync(join(FOLDER, "examples", file), "utf8"),
);

// Not the script's own server, to show that the files need none in particular.
const requested = [];
const withheld = new Map();
const server = createServer(async ({ url }, response) => {
  requested.push(url);
  const file = join(DIST, url === "/" ? "index.html" : url);
  if (!existsSync(file) || (await withheld.get(url)) === "missing") return response.writeHead(404).end();
  response.writeHead(200, { "content-type": TYPES[extname(file)] ?? "text/plain" }).end(readFileSync(file));
});
const address = () => `http://127.0.0.1:${server.address().port}/`;
const fragment = (source) => `#${new URLSearchParams({ source })}`;

beforeAll(async () => {
  execFileSync(process.execPath, [join(FOLDER, "build.js"), "--once"]);
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
});
afterAll(() => server.close());

test("every link of the page and of the manual beside it leads to a file and a heading", () => {
  const pages = readdirSync(DIST, { recursive: true }).filter((file) => file.endsWith(".html"));
  expect(pages).toContain(join("docs", "tutorial.html"));
  const broken = pages.flatMap((page) =>
    [...readFileSync(join(DIST, page), "utf8").matchAll(/<(?:a href|img src)="(?!https?:)([^"#]*)#?([^"]*)"/g)]
      .filter(([, path, id]) => {
        const file = path ? join(DIST, dirname(page), path) : join(DIST, page);
        return !existsSync(file) || (id && !readFileSync(file, "utf8").includes(` id="${id}"`));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});

describe.each(["chromium", "firefox"])("in %s", (browser) => {
  const test = testIn(browser);

  async function open(source, options) {
    const { page, errors } = await visit(address() + (source ? fragment(source) : ""), { browser, ...options });
    await page.waitForSelector("#run:enabled", PATIENCE);
    const eventually = (read, argument) =>
      expect.poll(() => page.evaluate(read, argument), { ...PATIENCE, interval: 20 });
    const texts = (selector) =>
      eventually((all) => [...document.querySelectorAll(all)].map((each) => each.textContent), selector);
    const sourceText = () =>
      eventually(() => [...document.querySelectorAll("#source .cm-line")].map((line) => line.textContent).join("\n"));
    const linked = () => eventually(() => new URLSearchParams(location.hash.slice(1)).get("source"));

    /** Follows a link to the source, runs it, and gives how it ended and what the pane shows. */
    const run = (text) =>
      page.evaluate(
        async (hash) => {
          if (hash) await new Promise((arrive) => (addEventListener("hashchange", arrive), (location.hash = hash)));
          document.getElementById("run").click();
          const status = document.getElementById("status");
          while (!/Finished|Failed/.test(status.textContent)) await new Promise((later) => setTimeout(later, 10));
          return [status, ...document.querySelectorAll("#results li")].map((each) => each.textContent);
        },
        text && fragment(text),
      );

    return {
      page,
      errors,
      eventually,
      texts,
      sourceText,
      linked,
      run,
      caretLine: () => eventually(() => getSelection().anchorNode.parentElement.closest(".cm-line")?.textContent),
      type: async (text) => {
        await page.focus("#source .cm-content");
        await page.keyboard.press("ControlOrMeta+a");
        await page.keyboard.type(text);
      },
    };
  }

  test("every example compiles with no warning, and runs", async () => {
    const { page, errors, texts, run } = await open();
    await texts("#source .token-attribute").toContain("public");
    await texts("#examples button:nth-child(-n+3)").toEqual(["Class parameters", "Named arguments", "Schema classes"]);
    const lastLines = [
      /^404 Not found$/,
      /^Refused, as it should be: Ticket has no argument "titel"/,
      /^ {2}lines\.0\.quantity: must be positive$/,
      /^Refused, as it should be: .*is full/,
      /^N-1 \[ 'milk' \] true$/,
      /^done$/,
      /^15$/,
    ];
    expect(EXAMPLES).toHaveLength(lastLines.length);
    for (const [index, line] of lastLines.entries()) {
      await page.click("#open-examples");
      await page.click(`#examples button:nth-child(${index + 1})`);
      const shown = await run();
      expect([shown[0], shown.at(-1)]).toEqual(["Finished", expect.stringMatching(line)]);
      await texts("#problems li, #console .error").toEqual([]);
    }
    expect(errors).toEqual([]);
  });

  test("it runs what the command runs, or says why not", async () => {
    const { run, errors } = await open();
    const runs = {
      "const twice = (m) => (x) => m(m(x));\nclass A() { @twice f(x) { return x + 1; } }\nconsole.log(new A().f(0));": [
        "2",
      ],
      "namespace N { export let a = 1; export enum E { B = 5 } }\nconsole.log(N.a + N.E.B);": ["6"],
      "const at = (_, key, index) => console.log(key, index);\nclass A(a, @at field b :reader) {}": [
        expect.stringContaining("experimentalDecorators"),
        "undefined 1",
      ],
      "// @experimentalDecorators\nconst key = (_, name) => console.log(name);\nclass A { @key b = 1; }": [
        expect.stringContaining("experimentalDecorators"),
        "b",
      ],
      "class A(field x) { view() { return <b id={x}>hi</b>; } }\nconsole.log(new A(1).view().props);": [
        "{ id: 1, children: 'hi' }",
      ],
      "/** @jsx h */\nconst h = (tag) => tag;\nconsole.log(<hr />);": ["hr"],
      'console.log(<number>1, "</b>");': ["1 </b>"],
      'class A { async DESTRUCT { console.log("end"); } }\nawait using a = new A();\nconsole.log("use");': [
        "use",
        "end",
      ],
      'import { meta } from "corinna/runtime";\nimport type { T } from "./t";\nexport const same = meta === (await import("corinna/runtime")).meta;\nconsole.log(same, this, typeof import.meta);':
        ["true undefined object"],
    };
    for (const [source, lines] of Object.entries(runs))
      expect.soft(await run(source), source).toEqual(["Finished", ...lines]);

    const failures = {
      "let a;\nlet a;": /^Line 2Identifier 'a' has already been declared/,
      "const a = <b>hi</b>;\nlet c = ;": /^Line 2Unexpected token/,
      "class A { field x :parma; }": /^Line 1.*\[unknown_attribute\]$/,
      'class A { field x :param; }\nimport fs from "node:fs";\nfs.x;': /^Line 2The playground cannot import "node:fs"/,
      '\nimport { nope } from "corinna/runtime";\nnope();': /^Line 2"corinna\/runtime" has no export "nope"/,
      "\nprocess.exit();": /^Line 2Uncaught ReferenceError.*\n.*none of Node's globals/,
    };
    for (const [source, reason] of Object.entries(failures)) {
      expect.soft((await run(source)).slice(0, 2), source).toEqual(["Failed", expect.stringMatching(reason)]);
    }
    expect(errors).toEqual([]);
  });

  test("an error has its line, a click goes there, and old output looks old", async () => {
    const { page, run, texts, caretLine, type } = await open();
    const start = "interface Gone {}\nclass A {\n  field n :param :isa(Number) :writer = 0;\n  field none = null;\n";
    const faults = [
      "  m() {\n    none.x; // here\n  }\n}\nnew A().m();",
      '  m() {\n    n = "a"; // here\n  }\n}\nnew A().m();',
      '  ADJUST {\n    throw new RangeError("no"); // here\n  }\n}\nnew A();',
      "}\nnew A({ m: 1 }); // here",
      '}\nconst a = new A();\na.n = "a"; // here',
      '}\nsetTimeout(() => {\n  throw "text"; // here\n});',
      '}\nPromise.reject(new Error("late")); // here',
      "}\nclass B :schema { field id: string; }\nawait 0;\nB.from({}); // here",
      "  @((m) => m) m() {\n    missing(); // here\n  }\n}\nnew A().m();",
    ];
    for (const source of faults.map((fault) => start + fault)) {
      const lines = source.split("\n");
      const index = lines.findIndex((line) => line.endsWith("// here"));
      const expected = ["Failed", expect.stringMatching(`^Line ${index + 1}Uncaught`)];
      expect.soft(await run(source), source).toEqual(expected);
    }
    await texts(".failed-line").toEqual(["    missing(); // here"]);

    const colour = () => page.$eval("#console .error", (item) => getComputedStyle(item).color);
    const red = await colour();
    await page.focus("#source .cm-content");
    await page.keyboard.type("\n\n");
    await texts(".failed-line").toEqual([]);
    await texts("#status").toEqual(["Failed (the source has changed since)"]);
    expect(await colour()).not.toBe(red);
    await page.click("#console .error");
    await caretLine().toBe("    missing(); // here");

    await type("let a = ;\n\n1");
    await page.click("#problems .error:has-text('Line 1Unexpected token')");
    await caretLine().toBe("let a = ;");
  });

  test("the console prints values as Node does, loses no error in a flood, and follows its output", async () => {
    const { run, eventually } = await open();
    const values = {
      '10n, -0, Symbol("s"), [, 1]': "10n -0 Symbol(s) [ <1 empty item>, 1 ]",
      'new URL("https://example.com/a")': "URL { href: 'https://example.com/a' }",
      '{ toJSON: () => "ab" }': "{ toJSON: [Function: toJSON] }",
      "new Map([[1, new Set([2])]]), new Date(0)": "Map(1) { 1 => Set(1) { 2 } } 1970-01-01T00:00:00.000Z",
      "(() => { const a = []; a.push(a); return a; })()": "<ref *1> [ [Circular *1] ]",
      '"%s is %d%%", "a", 5, 1': "a is 5% 1",
      '[Object.assign(new TypeError("a", { cause: new Error("b") }), { code: 1 })]':
        "[ TypeError: a { code: 1, cause: Error: b } ]",
      "new (class Sum(field n) :data {})(1)": "Sum { n: 1 }",
      "new Map([[1, 2]]).keys()": "[Map Iterator] { <spread it to see its items> }",
      "Promise.resolve(1)": "Promise { <await it to see its value> }",
    };
    const calls = Object.keys(values).map((list) => `console.log(${list});`);
    const others =
      'console.group("g"); console.count(); console.groupEnd(); console.assert(0, "b"); console.table([1]);';
    expect(await run(calls.join("\n") + others)).toEqual([
      "Finished",
      ...Object.values(values),
      "g",
      "  default: 1",
      "Assertion failed: b",
      "[ 1 ]",
    ]);

    const flood = await run(
      'for (let n = 1; n <= 5000; n++) n === 3000 ? console.error("mid") : console.log(n);\nnull.x;',
    );
    expect(flood).toEqual(expect.arrayContaining(["1000", "mid", expect.stringMatching(/lines are not shown/)]));
    expect(flood.slice(-2)).toEqual(["5000", expect.stringMatching(/^Line 2Uncaught TypeError/)]);
    await eventually(() => {
      const { scrollTop, scrollHeight, clientHeight } = document.getElementById("log");
      return scrollHeight - scrollTop - clientHeight;
    }).toBeLessThan(10);

    await run('console.log("a\\n".repeat(50));\nthrow new Error("b\\n".repeat(50));');
    await eventually(() => {
      const [pane, error] = ["#log", "#console .error"].map((each) =>
        document.querySelector(each).getBoundingClientRect(),
      );
      return Math.abs(error.top - pane.top);
    }).toBeLessThan(2);
  });

  test("a program's output stays text, it cannot reach the page or its server, and its state shows", async () => {
    const { page, texts, run } = await open(`
      const request = Object.assign(new XMLHttpRequest(), { onerror() { for (;;) console.log("again"); } });
      setInterval(() => {}, 1000);
      request.open("GET", "${address()}reached");
      request.send();`);
    await texts("#console li, #stop:enabled").toEqual([]);

    withheld.set("/swc.wasm", "missing");
    expect(await run()).toEqual(["Failed", expect.stringContaining("SWC did not load")]);
    let release;
    withheld.set("/swc.wasm", new Promise((resolve) => (release = resolve)));
    await page.keyboard.press("Control+Enter");
    await texts("#status").toEqual([expect.stringContaining("Loading")]);
    release();

    await texts("#console li:last-child").toEqual(["again"]);
    await texts("#status").toEqual(["Running…"]);
    await page.click("#stop");
    await texts("#status, #stop:enabled, iframe").toEqual(["Stopped"]);
    expect(requested).not.toContain("/reached");

    const timers = `console.log("<img src=x>", typeof document, origin);
      const id = setInterval(() => { clearInterval(id); setTimeout(console.log, 100, "last"); }, 100);`;
    expect(await run(timers)).toEqual(["Finished", "<img src=x> undefined null", "last"]);
    await texts("#stop:enabled").toEqual([]);
  });

  test("no key, menu or link loses the source", async () => {
    const { page, texts, sourceText, linked, type } = await open("first;");
    await page.focus("#source .cm-content");
    await page.keyboard.press("ControlOrMeta+z");
    await sourceText().toBe("first;");

    const mine = 'class A { field é :reader = "#&%+"; ADJUST { return 1; } }';
    await type(mine);
    await texts("#problems .warning").toEqual([expect.stringContaining("[ignored_return]")]);
    await texts("#output .cm-content").toEqual([expect.stringContaining("get é() { return this.#é; }")]);
    await page.evaluate(() => void (location.hash = "elsewhere"));
    await linked().toBe(mine);

    await page.focus("#open-examples");
    for (const key of ["ArrowDown", "ArrowDown", "ArrowDown"]) await page.keyboard.press(key);
    await texts(":focus").toEqual(["Schema classes"]);
    await sourceText().toBe(mine);
    const waysBack = [
      () => page.click("#notice button"),
      () => page.evaluate(() => history.back()),
      () => page.press("#source .cm-content", "ControlOrMeta+z"),
    ];
    for (const goBack of waysBack) {
      if (goBack !== waysBack[0]) await page.click("#open-examples");
      await page.press("#examples button:nth-child(3)", "Enter");
      await linked().toBe(EXAMPLES[2]);
      await goBack();
      await sourceText().toBe(mine);
    }

    await page.click("#copy-link");
    await texts("#notice").toEqual([expect.stringMatching(/^Copied/)]);
    await page.click("#open-convert");
    await page.press("#pasted", "ControlOrMeta+v");
    await expect.poll(() => page.inputValue("#pasted"), PATIENCE).toBe(address() + fragment(mine));
    await page.reload();
    await sourceText().toBe(mine);
  });

  test("a pasted class is converted, and anything else leaves the source alone", async () => {
    const { page, texts, sourceText, run } = await open("mine;");
    await page.click("#open-convert");
    const refusals = {
      "": /no class/,
      " \n ": /no class/,
      "class {{": /^Line 1: /,
      "class D { m() {} }": /nothing.*\nLine 1 of what you pasted: /,
    };
    for (const [text, reason] of Object.entries(refusals)) {
      await page.fill("#pasted", text);
      await page.click("#do-convert");
      await texts("#convert-error").toEqual([expect.stringMatching(reason)]);
      await sourceText().toBe("mine;");
    }
    await page.click("#convert [value=cancel]");
    for (const [type, value] of [
      ["", "7"],
      [": number", "8"],
    ]) {
      const members = `#x${type}; constructor(x${type}) { this.#x = x; } get x() { return this.#x; }`;
      await page.click("#open-convert");
      await page.fill("#pasted", `class A { ${members} }\nconsole.log(new A(${value}).x);`);
      await page.click("#do-convert");
      await sourceText().toContain(`field x${type}`);
      expect(await run()).toEqual(["Finished", value]);
    }
  });

  test("Enter indents, and the compiled pane keeps its place through edits and errors", async () => {
    const fields = Array.from({ length: 60 }, (_, index) => `  field f${index} :reader = ${index};\n`).join("");
    const { page, texts, eventually, sourceText, type } = await open(`class A() {\n${fields}}`);
    const topLine = () => {
      const { left, top } = document.querySelector("#output .cm-scroller").getBoundingClientRect();
      return document.elementFromPoint(left + 100, top + 5).closest(".cm-line")?.textContent;
    };
    await page.$eval("#output .cm-scroller", (scroller) => void (scroller.scrollTop = 600));
    await eventually(topLine).toMatch(/f[1-3]\d/);
    const before = await page.evaluate(topLine);
    await page.focus("#source .cm-content");
    await page.keyboard.type("class B { field x :param;");
    await texts("#output.stale h2").toEqual([expect.stringContaining("without errors")]);
    await page.keyboard.type("}\n");
    await texts("#output.stale h2").toEqual([]);
    await eventually(() => document.querySelector("#output .cm-scroller").scrollTop).toBeGreaterThan(650);
    await eventually(topLine).toBe(before);

    await type('class A {\nm() { // }\nf("{",\n1);\n}\n}\nend');
    await sourceText().toBe('class A {\n  m() { // }\n    f("{",\n      1);\n  }\n}\nend');
  });

  test("on a phone, controls can be hit, and text can be read in the light and the dark", async () => {
    const { page, run } = await open(undefined, { viewport: { width: 360, height: 740 } });
    await run('class A { field a :reader = "a"; } // b\nconsole.warn(1); null.x;');
    await page.click("#open-examples");
    const faultsIn = (scheme) => {
      document.documentElement.style.colorScheme = scheme;
      const luminance = (colour) => {
        const [r, g, b] = colour.match(/[\d.]+/g).map((value) => ((value / 255 + 0.055) / 1.055) ** 2.4);
        return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
      };
      const behind = (node) => {
        const { backgroundColor } = getComputedStyle(node);
        return backgroundColor.startsWith("rgba") ? behind(node.parentElement) : backgroundColor;
      };
      const isFaint = (node) =>
        Math.abs(Math.log(luminance(getComputedStyle(node).color) / luminance(behind(node)))) < Math.log(4.5);
      const all = (selector) => [...document.querySelectorAll(selector)].filter((node) => node.offsetHeight > 0);
      return {
        faint: all("body *")
          .filter(isFaint)
          .map((node) => node.outerHTML),
        small: all("#controls button, a, li:has(button)")
          .filter((node) => node.offsetHeight < 44)
          .map((node) => node.outerHTML),
        rows: new Set(all("#controls > button").map((node) => node.offsetTop)).size,
        overflow: Math.max(0, document.documentElement.scrollWidth - innerWidth),
      };
    };
    for (const scheme of ["light", "dark"])
      expect(await page.evaluate(faultsIn, scheme)).toEqual({ faint: [], small: [], rows: 1, overflow: 0 });
  });
});
