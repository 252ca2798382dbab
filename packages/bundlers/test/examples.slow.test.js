import { join } from "node:path";
import { expect, test } from "vitest";
import { succeed } from "../../../test/support/commands.js";
import { CLI, ROOT, run } from "../../../test/support/index.js";
import { browserTest, serve, visit } from "./browser.js";
import { scratch } from "./support.js";

const example = (name, packages) => scratch({ copy: join(ROOT, "examples", name), packages });

test("router.cor runs with `corinna run`", async () => {
  const { status, output } = await run("node", [CLI, "run", "examples/router.cor"], { cwd: ROOT });
  expect(output.trim().split("\n")).toEqual([
    "GET / -> 200 Welcome",
    "GET /Users/42 -> 200 User 42",
    "GET /missing -> 404 Not found",
    expect.stringContaining('TypeError: Route has no argument "handlr". Did you mean "handler"?'),
  ]);
  expect(status).toBe(0);
});

test("webpack-swc builds and prints its invoice", async () => {
  const output = await succeed(example("webpack-swc", ["webpack", "webpack-cli", "@swc/core"]), "npm", "start");
  expect(output).toMatch(/Invoice 1 for Ada\n2 x Tea +€7\.00\n1 x Cake +€4\.25\nTotal +€11\.25$/);
});

browserTest("vite-app builds, and its list works", async () => {
  const project = example("vite-app", ["vite"]);
  await succeed(project, "npm", "run", "build");
  const { page, errors } = await visit((await serve(project, "preview")).url);
  await page.getByLabel("New task").fill("  Ship it ");
  await page.getByRole("button", { name: "Add" }).click();
  await page.getByLabel("Add the plugin").check();
  expect(await page.locator("li").allTextContents()).toEqual(["Add the plugin", "Convert a class", "Ship it"]);
  expect(await page.locator("output").textContent()).toBe("2 of 3 left");
  expect(errors).toEqual([]);
});
