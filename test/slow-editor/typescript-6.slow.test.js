import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { testOnClassic } from "../../packages/cli/test/classic.js";
import { testFeatures } from "../../packages/editor/test/tsserver/features.js";
import { startEditor, testProjects } from "../../packages/editor/test/tsserver/projects.js";
import { testClassParameters } from "../types/parameters.js";
import { testAgreement } from "../types/agreement.js";
import { testTwins } from "../types/twins.js";

const installed = (name) => join(import.meta.dirname, "node_modules", name);
const typescript = installed("typescript");
const VUE = "@vue/typescript-plugin";
const packages = { [VUE]: installed(VUE), vue: installed("vue") };

describe("the command", () => testOnClassic(typescript));
describe("class parameters", () => testClassParameters(typescript));
describe("the checker and the runtime agree", () => testAgreement(typescript));
describe("twins", () => testTwins(typescript));
describe("the plugin", () => testProjects({ typescript }));
describe("the plugin, with Vue's loaded too", () =>
  testFeatures({ typescript, packages, plugins: [VUE, "corinna/typescript"] }));

test.each([
  [VUE, "corinna/typescript"],
  ["corinna/typescript", VUE],
])("a component and a class use each other, with %s loaded first", async (...plugins) => {
  const files = {
    "point.cor":
      'import Label from "./Label.vue";\nexport class Point { field x: number :param :reader; field view :reader = Label; }',
    "Label.vue":
      '<script setup lang="ts">\ndefineProps<{ text: string }>();\n</script>\n<template>{{ text }}</template>\n',
    "App.vue": `<script setup lang="ts">
import Label from "./Label.vue";
import { Point } from "./point.cor";
const point = new Point({ x: 1 });
</script>
<template><Label :text="point.x" /></template>
`,
    "main.ts": `import App from "./App.vue";
import { Point } from "./point.cor";
export class Main { field app = App; run() { return [app, new Point({ x: "1" })]; } }
`,
  };
  const { editor } = startEditor(files, {
    typescript,
    packages,
    plugins,
    compilerOptions: { jsx: "preserve", lib: ["esnext", "dom"] },
  });
  await editor.ask("configure", { extraFileExtensions: [{ extension: "vue", isMixedContent: false, scriptKind: 7 }] });
  await editor.open("main.ts", "point.cor", "App.vue");
  expect(await editor.problems()).toEqual([
    expect.stringContaining("main.ts «x» 2322"),
    expect.stringContaining("App.vue «text» 2322"),
  ]);
  await editor.rename(editor.at("point.cor", "field ¦x"), "left");
  expect(editor.texts["App.vue"]).toMatch(/\{ left: 1 \}[^]*point\.left/);
});
