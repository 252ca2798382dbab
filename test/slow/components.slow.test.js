// Vue and Svelte, under Vite.
import { describe, expect, test } from "vitest";
import { browserTest, serve, visit } from "../../packages/bundlers/test/browser.js";
import { succeed } from "../support/commands.js";
import { projectWith } from "./support.js";

const page = `<!doctype html><link rel="icon" href="data:,"><main></main><script type="module" src="/main.js"></script>`;
const config = (load, plugin) => `${load} import corinna from "corinna/vite";
  export default { plugins: [${plugin}, corinna()], server: { fs: { strict: false } } };`;

async function inDevServer(project) {
  const { server, url } = await serve(project);
  return { server, ...(await visit(url)) };
}

const PATIENT = { timeout: 60_000 };

describe("Vue", () => {
  const APP = `<template><p @click="counter.add()">{{ label }} {{ size }} {{ note }} {{ shown }} {{ Title.text }}</p></template>
<!-- <script>class Not { field code</script> -->
<script lang="ts">
class Title { common text: string :reader = "title"; }
</script>
<script setup lang="ts">
import { ref } from "vue";
import type { Labelled } from "./user";
import type { Sized } from "./sized";
import type { Noted } from "./noted.cor";
const { fails } = defineProps<Labelled & Sized & Noted & { fails?: boolean }>();
const shown = ref(0);
class Counter {
  field count: number :param :reader;
  ADJUST { if (fails) throw new Error("thrown"); }
  add() { shown.value = ++count; }
}
const counter = new Counter({ count: 7 });
</script>`;
  const typed = (name, member) => `export interface ${name} { ${member} }\nexport class A { field x: number :param; }`;
  const vueProject = (files) =>
    projectWith(["vite", "vue", "@vitejs/plugin-vue"], {
      "vite.config.js": config(`import vue from "@vitejs/plugin-vue";`, "vue()"),
      "App.vue": APP,
      "user.ts": typed("Labelled", "label: string"),
      "sized.cor": typed("Sized", "size: number"),
      "noted.cor": typed("Noted", "note: string"),
      ...files,
    });

  test("both scripts take the syntax, props come from files with it, and a throw shows its line", async () => {
    const project = vueProject({
      "server.js": `import { createSSRApp } from "vue"; import { renderToString } from "vue/server-renderer"; import App from "./App.vue";
        console.log(await renderToString(createSSRApp(App, { label: "a", size: 2, note: "b" })));
        await renderToString(createSSRApp(App, { label: "a", size: 2, note: "b", fails: true }));`,
    });
    await succeed(project, "vite", "build", "--ssr", "server.js", "--sourcemap");
    const { stdout, stderr } = await project.run("node", ["--enable-source-maps", "dist/server.js"]);
    expect(stdout).toBe("<p>a 2 b 0 title</p>\n");
    expect(stderr).toMatch(/thrown\n +at .*App\.vue:15:/);
  });

  test("errors and warnings are at the component's lines", async () => {
    const project = vueProject({ "App.vue": APP.replace("++count", "this.count").replace(":param :reader", ":param") });
    expect(await succeed(project, "vite", "build", "--ssr", "App.vue")).toMatch(
      /App\.vue:16:\d+: .*\[not_a_property\]/,
    );
    project.write({ "App.vue": APP.replace(":param :reader", ":parm") });
    const { output } = await project.run("vite", ["build", "--ssr", "App.vue"]);
    expect(output).toMatch(/App\.vue:14:\d+: .*\[unknown_attribute\]/);
  });

  browserTest("the dev server updates a template in place, and follows a script and a type", async () => {
    const main = `import { createApp } from "vue"; import App from "./App.vue";
      createApp(App, { label: "a", size: 2, note: "b", more: "c" }).mount("main");`;
    const project = vueProject({ "index.html": page, "main.js": main });
    const { page: tab, errors, server } = await inDevServer(project);
    const shows = (text) => expect.poll(() => tab.textContent("p"), PATIENT).toBe(text);
    await tab.click("p");
    await shows("a 2 b 8 title");
    project.write({ "App.vue": APP.replace("</p>", "!</p>") });
    await shows("a 2 b 8 title!");
    project.write({ "App.vue": APP.replace('"title"', '"other"') });
    await shows("a 2 b 0 other");
    expect(await tab.getAttribute("p", "more")).toBe("c");
    project.write({ "sized.cor": typed("Sized", "size: number; more: string") });
    await expect.poll(() => tab.getAttribute("p", "more"), PATIENT).toBe(null);
    expect(errors).toEqual([]);
    expect(server.output).not.toMatch(/error|fail/i);
  });
});

describe("Svelte", () => {
  const files = {
    "vite.config.js": config(`import { svelte } from "@sveltejs/vite-plugin-svelte";`, "svelte({ configFile: false })"),
    "store.svelte.ts": `
      role Named { field name: string :param :reader = $state("none"); rename() { name += "!"; } }
      export class Store :does(Named) {
        field start: number :param = 0;
        field plain :reader = $state(start);
        field given: number :param :reader = $state<number>(0);
        field checked :reader :isa(Number) = $state(0,);
        field signed (:seed = 5) :reader = $state.raw(seed);
        field list: number[] :param :reader = $state([]);
        field late :lazy :reader = $state(start * 2);
        field heard :reader :trigger(() => {}) = $state(1);
        field empty :param :reader = $state();
        field total :reader = $derived(plain + given + checked + signed + list.length + late + heard + (empty ?? 0));
        ADJUST { late; }
        steps() {
          return [() => plain++, () => given++, () => checked++, () => signed++, () => list.push(0), () => late++, () => heard++, () => (empty = 1)];
        }
      }`,
    "App.svelte": `<script module lang="ts">
  class Title { common text: string :reader :isa(String) = "title"; }
</script>
<script lang="ts">
  import { Store } from "./store.svelte";
  class Clicks { field count: number :param :reader = $state(0); next() { return count++; } }
  const matchType = "a name that the other script might import";
  const clicks = new Clicks({ count: 0 });
  const store = new Store({ name: "a", start: 1, given: 10, list: [0] });
</script>
<button onclick={() => (store.steps()[clicks.next()] ?? (() => store.rename()))()}>{Title.text} {store.name} {store.total} {clicks.count}</button>`,
    "index.html": page,
    "main.js": `import { mount } from "svelte"; import App from "./App.svelte"; mount(App, { target: document.querySelector("main") });`,
  };
  const svelteProject = (more) =>
    projectWith(["vite", "svelte", "@sveltejs/vite-plugin-svelte"], { ...files, ...more });

  test("a component renders on the server, and an error is at its line", async () => {
    const project = svelteProject({
      "server.js": `import { render } from "svelte/server"; import App from "./App.svelte"; console.log(render(App).body);`,
    });
    await succeed(project, "vite", "build", "--ssr", "server.js");
    expect(await succeed(project, "node", "dist/server.js")).toContain("title a 20 0");
    project.write({ "App.svelte": files["App.svelte"].replace(":param :reader", ":parm") });
    const { output } = await project.run("vite", ["build", "--ssr", "server.js"]);
    expect(output).toMatch(/App\.svelte:6:\d+: .*\[unknown_attribute\]/);
  });

  browserTest("each kind of $state field is reactive", async () => {
    const { page: tab, errors, server } = await inDevServer(svelteProject());
    for (let clicks = 1; clicks <= 9; clicks++) {
      await tab.click("button");
      const text = clicks < 9 ? `title a ${20 + clicks} ${clicks}` : "title a! 28 9";
      await expect.poll(() => tab.textContent("button")).toBe(text);
    }
    expect(errors).toEqual([]);
    expect(server.output).not.toMatch(/error|fail/i);
  });
});
