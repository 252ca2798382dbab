import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { expect } from "vitest";
import * as mixed from "../../../test/mixed-project.js";
import { succeed } from "../../../test/support/commands.js";
import { poll } from "../../../test/support/index.js";
import { browserTest, serve, visit } from "./browser.js";
import { BROKEN, greeter, LENIENT_PACKAGE, mixedProject, scratch } from "./support.js";
import { page, viteConfig, withVite } from "./vite-project.js";

/** Where an error was thrown, as the browser's tools would show it: through the script's source map. */
async function originOf({ stack }) {
  const [, url, line, column] = /(http:[^\s)]+):(\d+):(\d+)/.exec(stack);
  const script = await (await fetch(url)).text();
  const mapUrl = new URL(/sourceMappingURL=(\S+)\s*$/.exec(script)[1], url);
  const map = new TraceMap(await (await fetch(mapUrl)).json(), url);
  const origin = originalPositionFor(map, { line: Number(line), column: column - 1 });
  return { file: new URL(origin.source).pathname.slice(1), line: origin.line };
}

async function expectMixedPage(url) {
  const { page, logs, errors } = await visit(url);
  await poll(() => logs.length + errors.length);
  expect({ logs, errors }).toEqual({ logs: [mixed.output], errors: [] });
  for (const { name, message, file, line } of mixed.failures) {
    await page.goto(`${url}?fail=${name}`);
    const error = await poll(() => errors.pop());
    expect({ message: error.message, ...(await originOf(error)) }).toEqual({ message, file, line });
  }
}

browserTest("the dev server runs the mixed project, and its scan finds packages through the syntax", async () => {
  const project = mixedProject(withVite(), {
    ...viteConfig(),
    "node_modules/old/package.json": { name: "old", version: "1.0.0" },
    "node_modules/old/index.js": "exports.old = true;",
    "src/badge.tsx": `${mixed.files["src/badge.tsx"]}\nexport const later = () => import("./later.cor");`,
    "src/later.cor": `import { old } from "old"; export class Later { field value: boolean = old; }`,
  });
  const { server, url } = await serve(project);
  // Before any page asks for it, so that only the scan can have found it.
  await poll(() => JSON.parse(project.read("node_modules/.vite/deps/_metadata.json")).optimized.old);
  await expectMixedPage(url);
  expect(server.stderr).toBe("");
});

browserTest("a production bundle runs the mixed project", async () => {
  const project = mixedProject(withVite(), viteConfig());
  expect(await succeed(project, "vite", "build", "--sourcemap", "--logLevel", "warn")).toBe("");
  await expectMixedPage((await serve(project, "preview")).url);
});

browserTest("an edit reloads, a compile error shows in the overlay, and the server recovers", async () => {
  const files = { ...viteConfig(), ...page("src/main.cor"), "src/main.cor": greeter("one") };
  const project = scratch({ packages: withVite(), files });
  const { page: tab, logs } = await visit((await serve(project)).url);
  // An edit is repeated until it is seen, since the page connects to the server a little after it has run.
  const editUntil = (edit, check) => poll(async () => (await check()) || project.write(edit), { interval: 500 });
  const overlay = tab.locator("vite-error-overlay");

  await poll(() => logs.includes("one strict"));
  await editUntil({ "src/main.cor": greeter("two") }, () => logs.includes("two strict"));
  await editUntil({ "src/main.cor": BROKEN }, () => overlay.count());
  expect(await overlay.locator(".message-body").textContent()).toContain("main.cor:2:11");
  expect(await overlay.locator(".frame").textContent()).toContain("> 2 |   field a :parm;");
  await editUntil({ "src/main.cor": greeter("three") }, () => logs.includes("three strict"));
  expect(await overlay.count()).toBe(0);
  await editUntil({ "package.json": LENIENT_PACKAGE }, () => logs.includes("three lenient"));
});

browserTest.each(["dev", "build"])("workers, ?raw, ?url and an imported entry work in %s", async (mode) => {
  const project = scratch({
    packages: withVite(),
    files: {
      ...viteConfig("build: { assetsInlineLimit: 0 }"),
      ...page("src/main.cor"),
      "src/main.cor": `
        import text from "./broken.cor?raw";
        import address from "./broken.cor?url";
        import Imported from "./worker.cor?worker";
        export const shared = {};
        const workers = [new Imported(), new Worker(new URL("./worker.cor", import.meta.url), { type: "module" })];
        const replies = workers.map((worker) => new Promise((resolve) => (worker.onmessage = ({ data }) => resolve(data))));
        Promise.all([text, address, import("./child.js").then((child) => child.shared === shared), ...replies])
          .then((results) => console.log(JSON.stringify(results)));`,
      "src/child.js": `export { shared } from "./main.cor";`,
      "src/broken.cor": BROKEN,
      "src/worker.cor": `class Reply { field text: string :param :reader; } postMessage(new Reply({ text: "hi" }).text);`,
    },
  });
  if (mode === "build") await succeed(project, "vite", "build");
  const { logs } = await visit((await serve(project, mode === "build" ? "preview" : "dev")).url);
  const results = JSON.parse(await poll(() => logs[0]));
  expect(results).toEqual([BROKEN, expect.stringMatching(/broken.*\.cor$/), true, "hi", "hi"]);
});

const counter = (name, word) => `
  import { useState } from "react";
  class Label { field count: number :param; text() { return "${word} " + count; } }
  export function ${name}() {
    const [count, setCount] = useState(0);
    return <button id="${name}" onClick={() => setCount(count + 1)}>{new Label({ count }).text()}</button>;
  }`;

browserTest.each(["react(), corinna()", "corinna(), react({ include: /\\.(cor|[jt]s)x?$/ })"])(
  "fast refresh keeps state in .corx and .tsx with [%s]",
  async (plugins) => {
    const project = scratch({
      packages: withVite("@vitejs/plugin-react", "react", "react-dom"),
      files: {
        ...viteConfig(`plugins: [${plugins}]`, `import react from "@vitejs/plugin-react";`),
        ...page("src/main.corx"),
        "src/main.corx": `
        import { createRoot } from "react-dom/client";
        import { Ours } from "./ours";
        import { Standard } from "./standard";
        createRoot(document.querySelector("main")!).render(<><Ours /><Standard /></>);`,
        "src/ours.corx": counter("Ours", "before"),
        "src/standard.tsx": counter("Standard", "before"),
      },
    });
    const { server, url } = await serve(project);
    const { page: tab, errors } = await visit(url);
    for (const [name, file] of [
      ["Ours", "src/ours.corx"],
      ["Standard", "src/standard.tsx"],
    ]) {
      const button = tab.locator(`#${name}`);
      await button.click();
      project.write({ [file]: counter(name, "after") });
      await poll(async () => (await button.textContent()).startsWith("after"));
      expect(await button.textContent()).toBe("after 1");
    }
    expect({ errors, stderr: server.stderr }).toEqual({ errors: [], stderr: "" });
  },
);
