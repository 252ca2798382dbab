// Each program is converted by us and by tsc, and the two must report the same.
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { scratch } from "../../../test/support/scratch.js";
import { OLD_TYPESCRIPT } from "../../cli/test/typed.js";
import { toJavaScript } from "../src/index.ts";

const ts = createRequire(import.meta.url)(OLD_TYPESCRIPT);
const CALLABLE = 'module.exports = Object.assign(() => "called", { own: 1 });';

const entity = (own, other) => `import { ${other} } from "./${other}";
  const Link = (_: unknown): any => () => {};
  @Link(0) export class ${own} { @Link(() => ${other}) other!: ${other}; static self = () => ${own}; }`;

/** The modules, what `main` must report, and any options. */
const PROGRAMS = {
  "statements keep their order": [
    {
      main: 'report(1); import "./a"; report(3); import { b } from "./b"; report(b);',
      a: "report(2);",
      b: "report(4); export const b = 5;",
    },
    [1, 2, 3, 4, 5],
  ],
  "exports can be replaced, and a module sees its own replaced variables": [
    {
      main: `import * as a from "./a"; import { f } from "./b";
        Object.assign(a, { f: () => "fake", limit: 2 }); report(f(), a.read());`,
      a: 'export function f() { return "real"; } export const limit = 1, read = () => limit;',
      b: 'export * from "./a";',
    },
    ["fake", 2],
  ],
  "entities that name each other load, with decorator metadata": [
    {
      main: 'import { Owner } from "./Owner"; report(Owner.name, Owner.self() === Owner);',
      Owner: entity("Owner", "Pet"),
      Pet: entity("Pet", "Owner"),
    },
    ["Owner", true],
    { experimentalDecorators: true, emitDecoratorMetadata: true },
  ],
  "in a cycle, a function is ready and the rest is undefined": [
    {
      main: 'import "./a"; export function f() {} export class C {} export const n = 1; export default function () {}',
      a: 'import d, { f, C, n } from "./main"; report(typeof d, typeof f, typeof C, typeof n);',
    },
    ["function", "function", "undefined", "undefined"],
  ],
  "every kind of write reaches the importer": [
    {
      main: 'import * as a from "./a"; for (const step of a.steps) report([step(), a.x, a.y, a.z, a.w].join());',
      a: `let x = 0; export let z = 0; export { x, x as y, z as w };
        export const steps = [() => x++, () => (x += 2), () => { [x, z] = [7, 8]; }, () => { ({ x = 9, z } = { z: 1 }); },
          () => { let x = 0; x++; }, () => (x = z = 4)];`,
    },
    ["0,1,1,0,0", "3,3,3,0,0", ",7,7,8,8", ",9,9,1,1", ",9,9,1,1", "4,4,4,4,4"],
  ],
  "a call of an import has no this, and shorthands and inner names hold": [
    {
      main: `import { self, n } from "./a"
        report(self(), self\`\`, self?.(), { n }.n, ((n) => n)(2), class { static n = n }.n)`,
      a: "export function self() { return typeof this; } export const { n, m = n } = { n: 1 }, k = m + 1;",
    },
    ["undefined", "undefined", "undefined", 1, 2, 1],
  ],
  "every form of export": [
    {
      main: 'import * as a from "./a"; report(Object.keys(a).sort().join(), a.ns.b, a.other(), a["a-b"], a.E[0], a.N.n, a.default.s, a.b);',
      a: `import { b } from "./b"; export { b as "a-b" }; export * as ns from "./b"; export { default as other } from "./b";
        export * from "./b"; export enum E { zero } export namespace N { export const n = 1; } export default class { static s = 3; }`,
      b: "export const b = 2; export default (() => 4);",
    },
    ["E,N,a-b,b,default,ns,other", 2, 4, 2, "zero", 1, 3, 2],
  ],
  "a module with only types in its imports and exports is strict, and is marked": [
    {
      main: 'import * as a from "./a"; import "./b"; report(Object.keys(a).length);',
      a: "export type T = 1;",
      b: 'import type { T } from "./a"; report(typeof (function () { return this; })());',
    },
    ["undefined", 0],
    { esModuleInterop: true },
  ],
  "with interop": [
    {
      main: 'import f, { own } from "./callable"; import g from "./callable"; import * as all from "./callable"; report(f(), g(), own, typeof all, all.default());',
    },
    ["called", "called", 1, "object", "called"],
    { esModuleInterop: true },
  ],
  "without interop": [
    { main: 'import f from "./callable"; import * as all from "./callable"; report(typeof f, all());' },
    ["undefined", "called"],
    { esModuleInterop: false },
  ],
  "on TypeScript 5, where interop is off by default": [
    { main: 'import * as all from "./callable"; report(all());' },
    ["called"],
  ],
  "import and export with an equals sign": [
    {
      main: 'import a = require("./a"); import { own } from "./callable"; report(new a().n, own);',
      a: "namespace N { export let n = 1; } export = class { n = N.n; };",
    },
    [1, 1],
  ],
};

function reportsOf(sources, convert) {
  const [reports, loaded] = [[], new Map()];
  const load = (specifier) => {
    const name = specifier.slice("./".length);
    if (!loaded.has(name)) {
      const module = { exports: {} };
      loaded.set(name, module);
      const code = name === "callable" ? CALLABLE : convert(sources[name], name);
      new Function("exports", "require", "module", "report", code)(module.exports, load, module, (...values) =>
        reports.push(...values),
      );
    }
    return loaded.get(name).exports;
  };
  load("./main");
  return reports;
}

function converter(compilerOptions, extension, options) {
  const project = scratch({ "tsconfig.json": { compilerOptions } }, { packages: { typescript: OLD_TYPESCRIPT } });
  return (source, name) =>
    toJavaScript(source, { filename: project.path(name + extension), format: "commonjs", target: "node", ...options })
      .code;
}

test.for(Object.entries(PROGRAMS))("%s", ([, [sources, expected, options]]) => {
  const compilerOptions = { module: "commonjs", target: "es2022", ...options };
  expect(reportsOf(sources, converter(compilerOptions, ".ts"))).toEqual(expected);
  expect(reportsOf(sources, (source) => ts.transpileModule(source, { compilerOptions }).outputText)).toEqual(expected);
});

test("what works in an ES module, and fails under tsc, works", () => {
  const sources = {
    main: `'use client'
      report(f())
      import { f, count, set } from "./a"
      const { module, require } = { module: 1, require: 2 }
      set()
      report(module, { require }.require, count)`,
    a: `import * as self from "./a"
      export const f = () => 0
      let n = 0
      export { n as count }
      export function set(exports) { const a = 1
        for (n of [5]) report(self.count)
        n++ || n++
        if (a) f()
        else n = 9 }`,
  };
  expect(reportsOf(sources, converter({}, ".js"))).toEqual([0, 5, 1, 2, 6]);
});

test("a file that must act as an ES module runs its imports first", () => {
  const sources = {
    main: 'import "./a"; export const n = 3;import "./b"; report(n); export { c } from "./c";',
    a: "report(0);",
    b: "report(1);",
    c: "report(2);",
  };
  expect(reportsOf(sources, converter({}, ".js", { actsAsModule: true }))).toEqual([0, 1, 2, 3]);
});
