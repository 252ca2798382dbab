import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import withCorinna from "../../dist/next.mjs";
import { browserTest, visit } from "../../packages/bundlers/test/browser.js";
import * as mixed from "../mixed-project.js";
import { makeProject, poll } from "../support/index.js";

const PACKAGES = ["next", "react", "react-dom", "typescript", "@types/node", "@types/react"];
const env = { NEXT_TELEMETRY_DISABLED: "1" };
const SLOWLY = { interval: 500 };
const LONG = { ...SLOWLY, timeout: 60_000 };

function nextProject() {
  return makeProject({
    copy: join(import.meta.dirname, "next-app"),
    packages: Object.fromEntries(PACKAGES.map((name) => [name, join(import.meta.dirname, "node_modules", name)])),
    files: {
      ...mixed.files,
      "app/named/route.ts": `import { word } from "../../lib/named.js"; export const GET = () => new Response(word);`,
      "lib/named.cor": `class A {\n  field n = 1; m() { this.n; }\n}\nexport const word: string = "by .js, " + typeof A;`,
      // Turbopack drops the import of a JSX pragma from any .tsx file, unless something else uses it.
      "src/badge.tsx": `${mixed.files["src/badge.tsx"]}export { h };\n`,
    },
  });
}

async function serve(project, args, moreEnv) {
  const address = ["--hostname", "127.0.0.1", "--port", "0"];
  const server = project.start("next", [...args, ...address], { env: { ...env, ...moreEnv } });
  const [url] = await poll(() => /http:\/\/127\.0\.0\.1:\d+/.exec(server.output));
  const get = async (path) => (await fetch(url + path)).text();
  return Object.assign(server, { url, get });
}

describe.each(["--turbopack", "--webpack"])("Next.js with %s", (bundler) => {
  describe.each(["build", "dev"])("%s", (mode) => {
    let project;
    let server;
    let built = "";

    beforeAll(async () => {
      project = nextProject();
      if (mode === "dev") return void (server = await serve(project, ["dev", bundler]));
      const { status, output } = await project.run("next", ["build", bundler], { env, timeout: 500_000 });
      expect(status, output).toBe(0);
      built = output;
      server = await serve(project, ["start"], { NODE_OPTIONS: "--enable-source-maps" });
    });

    afterAll(async () => {
      await server?.stop();
      project.remove();
    });

    test("a route runs the mixed project", async () => {
      expect(await server.get("/report")).toBe(mixed.output);
    });

    test.each(mixed.failures)("a throw in ADJUST shows $file", async ({ name, file, line, message }) => {
      await server.get(`/report?fail=${name}`);
      await expect.poll(() => server.output, LONG).toMatch(new RegExp(`${message}\\n.*${file}:${line}:`));
    });

    test("a .corx page renders server and client components, and the user's own rules apply", async () => {
      const html = await server.get("/");
      for (const text of ["<title>Home<", ">A server component<", ">OWN RULE<", ">clicked 0<", ">tally |.<"]) {
        expect(html).toContain(text);
      }
    });

    test("an ordinary page takes the syntax, and keeps its settings", async () => {
      expect(await server.get("/fresh")).toContain("visit 1");
      expect(await server.get("/fresh")).toContain("visit 2");
    });

    test("a .js import finds a .cor file, whose warning is shown", async () => {
      expect(await server.get("/named")).toBe("by .js, function");
      await expect.poll(() => built + server.output, LONG).toMatch(/named\.cor:2:\d+: .*\[not_a_property\]/);
    });

    test("the pages router and a proxy work", async () => {
      expect(await server.get("/old")).toContain("<p>Hello, pages router</p>");
      expect(await server.get("/closed")).toBe("closed by a loader of the user's");
    });

    browserTest("client components and server actions run in the browser", async () => {
      const { page, errors } = await visit(server.url);
      // A click before hydration is lost.
      const clickUntil = (id, done) =>
        poll(async () => done.test(await page.textContent(id)) || page.click(id), SLOWLY);
      await clickUntil("#clicker", /clicked [1-9]/);
      await clickUntil("#tally", /tally \|\|/);
      expect(errors).toEqual([]);
      if (mode === "build") return;

      const clicks = (await page.textContent("#clicker")).replace("clicked", "pressed");
      project.write({ "lib/clicker.corx": project.read("lib/clicker.corx").replace("`clicked", "`pressed") });
      await expect.poll(() => page.textContent("#clicker"), LONG).toBe(clicks);
    });

    if (mode === "dev" && bundler === "--turbopack") {
      test("server actions in a .cor file are refused where they would not work", async () => {
        const tally = project.read("lib/tally.tsx");
        project.write({
          "lib/own.cor": project.read("lib/actions.ts"),
          "lib/tally.tsx": tally.replace("actions.ts", "own.cor"),
        });
        await expect.poll(() => server.get("/").then(() => server.output), LONG).toContain("Rename it to own.ts");
        project.write({ "lib/tally.tsx": tally });
        await expect.poll(() => server.get("/"), LONG).toContain(">tally |.<");
      });
    }

    if (mode === "dev") {
      test.each([
        ["a compile error", (page) => page.replace(":reader", ":raeder"), /page\.tsx:2:\d+: .*\[unknown_attribute\]/],
        ["a plain syntax error", () => "\nconst = 1;", /page\.tsx:2:7: Unexpected token/],
        [
          "a setting that Next would miss",
          (page) => `export const runtime = "edge";\n${page}`,
          /page\.tsx:1:1: Next\.js reads "runtime"/,
        ],
      ])("%s is reported, and the server recovers", async (_name, spoil, message) => {
        const page = project.read("app/fresh/page.tsx");
        project.write({ "app/fresh/page.tsx": spoil(page) });
        await expect.poll(() => server.get("/fresh").then(() => server.output), LONG).toMatch(message);
        project.write({ "app/fresh/page.tsx": page });
        await expect.poll(() => server.get("/fresh"), LONG).toMatch(/<p>visit \d/);
      });
    }
  });
});

test("a config may be a function or a promise, and keeps the user's choices", async () => {
  const own = { pageExtensions: ["page.tsx"], typescript: { ignoreBuildErrors: false } };
  expect(await withCorinna(async (phase) => ({ ...own, distDir: phase }))("out")).toMatchObject({
    ...own,
    distDir: "out",
  });
  expect(await withCorinna(Promise.resolve(own))).toMatchObject(own);
  const swcPlugins = [
    ["other", {}],
    ["corinna/swc", { runtime: "inline" }],
  ];
  const { experimental, turbopack } = withCorinna({ experimental: { swcPlugins } });
  expect(experimental.swcPlugins).toEqual([["other", {}]]);
  expect(JSON.stringify(turbopack.rules)).toContain('"runtime":"inline"');
  expect(() => withCorinna({}, { runtim: "inline" })).toThrow('Did you mean "runtime"?');
});
