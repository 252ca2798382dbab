import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { run, start } from "./run.js";

export const ROOT = join(dirname(fileURLToPath(import.meta.url)), "../..");
export const CLI = join(ROOT, "dist/cli.mjs");

/**
 * Makes a project outside the checkout. Call `remove()` when done with it.
 *
 * - `copy`: a folder to start from.
 * - `files`: contents by path; anything but a string or bytes is written as JSON.
 * - `packages`: names to link from the checkout's node_modules, or `{ name: folder }` for ones from elsewhere.
 * - `name`: a part of its folder's name.
 * - `corinna: false` leaves the built package out.
 */
export function makeProject({ copy, files = {}, packages = [], corinna = true, name = "" } = {}) {
  const dir = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), `corinna-${name}`)));
  const path = (...parts) => join(dir, ...parts);
  const project = {
    dir,
    path,
    read: (name) => fs.readFileSync(path(name), "utf8"),
    exists: (name) => fs.existsSync(path(name)),
    write(contents) {
      for (const [name, content] of Object.entries(contents)) {
        const isRaw = typeof content === "string" || content instanceof Uint8Array;
        fs.mkdirSync(dirname(path(name)), { recursive: true });
        fs.writeFileSync(path(name), isRaw ? content : JSON.stringify(content, null, 2));
      }
    },
    /** A command is "node", one that a linked package provides, or one on the PATH. */
    run: (command, args, options) => run(locate(command), args, { cwd: dir, ...options }),
    start: (command, args, options) => start(locate(command), args, { cwd: dir, ...options }),
    remove: () => fs.rmSync(dir, { recursive: true, force: true, maxRetries: 3 }),
  };
  const locate = (command) =>
    project.exists(`node_modules/.bin/${command}`) ? path("node_modules/.bin", command) : command;

  if (copy) fs.cpSync(copy, dir, { recursive: true, filter: (source) => basename(source) !== "node_modules" });
  if (!project.exists("package.json")) project.write({ "package.json": { private: true, type: "module" } });
  project.write(files);
  const links = Array.isArray(packages)
    ? packages.map((name) => [name, join(ROOT, "node_modules", name)])
    : Object.entries(packages);
  for (const [name, folder] of corinna ? [["corinna", ROOT], ...links] : links) link(dir, name, folder);
  return project;
}

function link(dir, name, folder) {
  const { bin = {} } = JSON.parse(fs.readFileSync(join(folder, "package.json"), "utf8"));
  const commands = Object.entries(typeof bin === "string" ? { [basename(name)]: bin } : bin);
  const links = [[name, folder], ...commands.map(([command, file]) => [`.bin/${command}`, join(folder, file)])];
  for (const [place, target] of links) {
    const path = join(dir, "node_modules", place);
    fs.mkdirSync(dirname(path), { recursive: true });
    fs.rmSync(path, { force: true });
    fs.symlinkSync(target, path, "junction");
  }
}
