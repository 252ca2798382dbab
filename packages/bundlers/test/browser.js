import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
// From 1.65, Playwright opens each page with a command that Firefox ESR 153 lacks.
import { firefox } from "playwright-for-firefox";
import { afterAll, onTestFinished, test } from "vitest";
import { keepRunning } from "../../../test/support/commands.js";
import { poll } from "../../../test/support/index.js";

function onPath(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((each) => existsSync(each));
}

const BROWSERS = {
  chromium: { type: chromium, executablePath: onPath("chromium"), args: ["--disable-gpu", "--disable-quic"] },
  // The channel drives an ordinary Firefox, and not Playwright's own build.
  firefox: { type: firefox, executablePath: onPath("firefox-esr", "firefox"), channel: "moz-firefox" },
};

/** `test`, or `test.skip` if that browser is not installed. */
export function testIn(browser) {
  const isMissing = !BROWSERS[browser].executablePath;
  if (isMissing) process.stderr.write(`Skipping some browser tests: there is no \`${browser}\` on the PATH.\n`);
  return test.skipIf(isMissing);
}

export const browserTest = testIn("chromium");

const launching = {};
afterAll(() => Promise.all(Object.values(launching).map(async (each) => (await each).close())));

/** Opens a page, whose `logs` and `errors` grow as it runs. The other options are those of Playwright's `newPage`. */
export async function visit(url, { browser = "chromium", ...options } = {}) {
  const { type, ...launchOptions } = BROWSERS[browser];
  const page = await (await (launching[browser] ??= type.launch(launchOptions))).newPage(options);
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
