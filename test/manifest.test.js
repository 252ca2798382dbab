// Users install the root package alone, so it must declare whatever the workspaces bundled into it need.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "./support/index.js";

const read = (...path) => readFileSync(join(ROOT, ...path), "utf8");
const root = JSON.parse(read("package.json"));
const workspaces = readdirSync(join(ROOT, "packages")).map((name) =>
  JSON.parse(read("packages", name, "package.json")),
);

test("the root's dependencies are those of the workspaces", () => {
  const list = ({ dependencies = {} }) => Object.entries(dependencies).map(([name, range]) => `${name} ${range}`);
  const needed = new Set(workspaces.flatMap(list).filter((entry) => !entry.startsWith("@corinna/")));
  expect(list(root).toSorted()).toEqual([...needed].toSorted());
});

// npm refuses to install beside a peer that is out of range, even one that the project never uses with us.
test("the workspaces' peers are the root's, optional and in any version", () => {
  const names = workspaces.flatMap(({ peerDependencies = {} }) => Object.keys(peerDependencies));
  const each = (value) => Object.fromEntries(names.map((name) => [name, value]));
  expect(root.peerDependencies).toEqual(each("*"));
  expect(root.peerDependenciesMeta).toEqual(each({ optional: true }));
});

test("the built code and its types import only what is declared", () => {
  const imported = new Set(
    readdirSync(join(ROOT, "dist"), { recursive: true })
      .filter((file) => /\.[cm][jt]s$/.test(file))
      .flatMap((file) => [
        ...read("dist", file).matchAll(/^(?:import .*?|[\w ]+= require\()"((?:@[\w-]+\/)?[\w:-]+)/gm),
      ])
      .map(([, name]) => name),
  );
  expect(imported).toContain("@babel/parser");
  const declared = { ...root.dependencies, ...root.peerDependencies };
  expect([...imported].filter((name) => !isBuiltin(name) && !(name in declared))).toEqual([]);
});

test("every export is built, with types", () => {
  const filesOf = (target) => (typeof target === "string" ? [target] : Object.values(target).flatMap(filesOf));
  const files = filesOf(root.exports).flatMap((file) => [file, file.replace(/\.([cm])js$/, ".d.$1ts")]);
  expect(files.filter((file) => !existsSync(join(ROOT, file)))).toEqual([]);
});
