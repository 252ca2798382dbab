import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { afterAll, onTestFinished, test } from "vitest";
import { keepRunning } from "../../../test/support/commands.js";
import { poll } from "../../../test/support/index.js";

const executablePath = (process.env.PATH ?? "")
  .split(delimiter)
  .map((folder) => join(folder, "chromium"))
  .find((path) => existsSync(path));

if (!executablePath) process.stderr.write("Skipping the browser tests: there is no `chromium` on the PATH.\n");

export const browserTest = test.skipIf(!executablePath);

let launching;
afterAll(async () => (await launching)?.close());

/** Opens a page, whose `logs` and `errors` grow as it runs. */
export async function visit(url) {
  launching ??= chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
  const page = await (await launching).newPage();
  onTestFinished(() => page.close());
  const logs = [];
  const errors = [];
  page.on("console", (message) => message.type() === "log" && logs.push(message.text()));
  page.on("pageerror", (error) => errors.push(error));
  await page.goto(url);
  return { page, logs, errors };
}

/** Starts `vite` or `vite preview` on a free port of this machine, for as long as the test runs. */
export async function serve(project, ...args) {
  const server = keepRunning(project, "vite", [...args, "--host", "127.0.0.1", "--port", "0"]);
  const [url] = await poll(() => /http:\/\/127\.0\.0\.1:\d+\//.exec(server.output));
  return { server, url };
}
