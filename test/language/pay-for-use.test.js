import { join } from "node:path";
import { build } from "esbuild";
import { describe, expect, test } from "vitest";
import { compile } from "../../dist/index.mjs";
import { ROOT } from "../support/index.js";

/** For each feature, a source that uses it, and text that survives minifying and belongs to that feature alone. */
const FEATURES = {
  checks: ["export class A { field x :param :where(Boolean); }", "invalid_value"],
  schemas: ["export class A { field x :param :isa(String); }", "~standard"],
  lazy: ["export class A { field x :lazy :reader = 1; }", "lazy_cycle"],
  weak: ["export class A { field x :param :weak :reader; }", "WeakRef"],
  delegation: ["export class A { field x :param :handles(get); }", "delegates"],
  modifiers: ["export class A { m() {} method m() :before {} }", "to wrap"],
  multi: ["export class A { multi method m() {} }", "no_matching_variant"],
  trusted: ["export class A extends Map { trust #x; }", "not_trusted"],
  defaults: ["export class A extends Map { default x = 1; }", "has a default"],
  roles: ["role R {} export class A :does(R) {}", "role_conflict"],
  sealed: ["export class A :sealed {}", "freeze"],
  data: ["export class A :data {}", "not_data"],
  checked: ["export class A { field x :param :checked = 0; }", "is missing: expected"],
  schema: ["export class A :schema { field x = 0; }", "invalid_data"],
  destruct: ["export class A { DESTRUCT {} }", "dispose"],
};
// What a feature is built on.
const BRINGS = { schemas: ["checks"], checked: ["checks"], schema: ["checks", "schemas", "data", "checked"] };

const PLAIN = "export class A { field x :param :reader; ADJUST { x++; } }";

async function bundle(source, runtime) {
  const { outputFiles } = await build({
    stdin: { contents: compile(source, { filename: "a.js", runtime }).code, resolveDir: ROOT },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  return outputFiles[0].text;
}

function featuresIn(code) {
  return Object.keys(FEATURES).filter((name) => code.includes(FEATURES[name][1]));
}

describe.each([
  ["an imported", join(ROOT, "dist/runtime.mjs")],
  ["the inline", "inline"],
])("a bundle with %s runtime", (_, runtime) => {
  test("of a plain class holds no feature", async () => {
    expect(featuresIn(await bundle(PLAIN, runtime))).toEqual([]);
  });

  test.each(Object.keys(FEATURES))("of a class with %s holds no other", async (name) => {
    expect(featuresIn(await bundle(FEATURES[name][0], runtime))).toEqual([...(BRINGS[name] ?? []), name]);
  });

  test.each([
    ["checks", "export class A(field x :where(Boolean)) {}"],
    ["weak", "export class A(field x :weak :reader) {}"],
    ["modifiers", "export class A(x) { m() {} method m() :before {} }"],
    ["sealed", "export class A(x) :sealed {}"],
    ["trusted", "export class A(x) extends Map { trust #x; }"],
    ["destruct", "export class A(x) { DESTRUCT {} }"],
  ])("of a class with parameters and %s holds nothing of named arguments", async (name, source) => {
    const code = await bundle(source, runtime);
    expect(featuresIn(code)).toEqual([name]);
    expect(code).not.toMatch(/(?:unknown|missing)_argument|bad_arguments/);
  });
});

test("a bundle of CommonJS output holds only the parts of the runtime that it requires", async () => {
  const featuresOf = async (source) => {
    const { code } = compile(source.replace("export class A", "exports.A = class"), { filename: "a.cjs" });
    const { outputFiles } = await build({
      stdin: { contents: code, resolveDir: ROOT },
      bundle: true,
      minify: true,
      write: false,
    });
    return featuresIn(outputFiles[0].text);
  };
  expect(await featuresOf(PLAIN)).toEqual([]);
  expect(await featuresOf(FEATURES.lazy[0])).toEqual(["checks", "schemas", "lazy", "weak", "delegation"]);
});

test("inline output holds no unused feature even before bundling", () => {
  const { code } = compile(PLAIN, { filename: "a.js", runtime: "inline" });
  expect(code).toContain("unknown_argument");
  for (const unused of ["invalid_value", "lazy_cycle", "role_conflict", "not_data"]) expect(code).not.toContain(unused);
});
