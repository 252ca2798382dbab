// A real VS Code, served by code-server on this machine and shown in Chromium.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { makeProject, poll, run, start } from "../support/index.js";
import { nodeRelease } from "../support/node-release.js";

const NODE = nodeRelease("24");
const ENTRY = join(import.meta.dirname, "node_modules/code-server/out/node/entry.js");

/** None is about Corinna. They keep the editor off the network, and out of the way of the keys. */
const SETTINGS = {
  "telemetry.telemetryLevel": "off",
  "update.mode": "none",
  "extensions.autoCheckUpdates": false,
  "workbench.enableExperiments": false,
  "typescript.disableAutomaticTypeAcquisition": true,
  "json.schemaDownload.enable": false,
  "npm.fetchOnlinePackageInfo": false,
  "chat.disableAIFeatures": true,
  "workbench.startupEditor": "none",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "editor.minimap.enabled": false,
  "editor.quickSuggestions": { other: "off" },
  "editor.wordBasedSuggestions": "off",
  "files.autoSave": "off",
};

export async function startVSCode(folder, packages) {
  const home = makeProject({ files: { "data/User/settings.json": SETTINGS }, corinna: false });
  const places = [
    "--user-data-dir",
    home.path("data"),
    "--extensions-dir",
    home.path("extensions"),
    "--config",
    home.path("config.yaml"),
  ];
  const command = [ENTRY, ...places, "--disable-telemetry", "--disable-update-check"];
  const env = { EXTENSIONS_GALLERY: "{}", HOME: home.dir };
  const installed = await run(NODE, [...command, ...packages.flatMap((file) => ["--install-extension", file])], {
    env,
  });
  if (installed.status !== 0) throw new Error(installed.output);

  const serving = ["--auth", "none", "--bind-addr", "127.0.0.1:0", "--disable-workspace-trust", "--disable-proxy"];
  // In a group of its own, so that its extension host and tsserver end with it.
  const server = start(NODE, [...command, ...serving], { env, detached: true });
  let browser;
  const stop = async () => {
    await browser?.close();
    process.kill(-server.child.pid, "SIGKILL");
    home.remove();
  };
  try {
    const address = () => /http:\/\/127\.0\.0\.1:\d+/.exec(server.output)?.[0];
    await poll(address);
    browser = await chromium.launch({
      executablePath: execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
      args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
    });
    const page = await browser.newPage({ viewport: { width: 1000, height: 660 } });
    page.setDefaultTimeout(120_000);
    await page.goto(`${address()}/?folder=${encodeURIComponent(folder)}`);
    return new Window(page, stop);
  } catch (error) {
    await stop();
    throw error;
  }
}

class Window {
  constructor(page, stop) {
    this.page = page;
    this.stop = stop;
  }

  async open(name) {
    await this.page.locator(".explorer-item", { hasText: name }).dblclick();
    await this.page
      .locator(`.editor-instance .monaco-editor.focused[data-uri$="/${name}"] .view-line`)
      .first()
      .waitFor();
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Both count from 1. */
  async goTo(line, column) {
    await this.press("Escape", "Control+g");
    await this.page.locator(".quick-input-box input").fill(`:${line}:${column}`);
    await this.page.locator(".quick-input-list", { hasText: new RegExp(`line ${line}\\b`, "i") }).waitFor();
    await this.press("Enter");
    await this.page.locator('[id="status.editor.selection"]', { hasText: `Ln ${line}, Col ${column}` }).waitFor();
  }

  async #texts(selector) {
    return (await this.page.locator(selector).allInnerTexts()).map((text) => text.replace(/\s+/g, " ").trim());
  }

  /** In all open files. The panel of problems must be open. */
  problems() {
    return this.#texts(".markers-panel .marker-message-details-container");
  }

  /** What shows soon after some keys. Asking again is harmless, since the server may not be ready. */
  async #after(keys, selector) {
    await this.press("Escape", ...keys);
    await this.page
      .locator(selector)
      .first()
      .waitFor({ timeout: 5000 })
      .catch(() => {});
    return this.#texts(selector);
  }

  async hover() {
    return (await this.#after(["Control+k", "Control+i"], ".monaco-hover:visible .hover-contents")).join(" ");
  }

  completions() {
    return this.#after(["Control+Space"], ".suggest-widget.visible .monaco-list-row .label-name");
  }

  async rename(name) {
    await this.press("Escape", "F2");
    await this.page.locator(".rename-box input:focus").fill(name);
    await this.press("Enter");
  }
}
