// Public fields and constructor metadata, under the libraries that look at them.
import { expect, test } from "vitest";
import { succeed } from "../support/commands.js";
import { installed, projectWith } from "./support.js";

const run = (packages, source, compilerOptions = {}) => {
  const files = { "package.json": { type: "module" }, "tsconfig.json": { compilerOptions }, "main.cor": source };
  return succeed(projectWith(packages, files), "corinna", "run", "main.cor");
};

test("Vue's reactive follows writes to bare names, through its proxy", async () => {
  const source = `
    import { computed, reactive } from "vue";
    class Cart {
      field total :param :public :isa(Number) = 0;
      field items :public :via(Array) :handles(push, get count) = [];
      method add(:price) { total += price; }
      method add() :after { this.push("item"); }
    }
    const cart = reactive(new Cart());
    const summary = computed(() => [cart.total, cart.count].join());
    const before = summary.value;
    cart.add({ price: 3 });
    console.log(before, summary.value);`;
  expect(await run(["vue"], source)).toBe("0,0 3,1");
});

test("MobX observes them, from ADJUST", async () => {
  const source = `
    import { autorun, makeAutoObservable } from "mobx";
    class Store {
      field count :param :public :where((n) => n < 3) = 0;
      ADJUST { makeAutoObservable(this); }
      add() { count++; }
    }
    const store = new Store({ count: 1 });
    autorun(() => console.log(store.count));
    store.add();
    try { store.add(); } catch (error) { console.log(error.code); }`;
  expect(await run(["mobx"], source)).toBe("1\n2\ninvalid_value");
});

test("Immer drafts them", async () => {
  const source = `
    import { immerable, produce } from "immer";
    class Point { [immerable] = true; field x, y :param :public :isa(Number); NEWARGS (x, y); move() { x += 10; } }
    const before = new Point(1, 2);
    const after = produce(before, (draft) => draft.move());
    console.log(before.x, after.x, after.y, after instanceof Point);`;
  expect(await run(["immer"], source)).toBe("1 11 2 true");
});

test("Lit's property decorator makes one reactive", async () => {
  const source = `
    import { ReactiveElement } from "lit";
    import { property } from "lit/decorators.js";
    class Counter extends ReactiveElement {
      @property({ type: Number }) field count: number :public :isa(Number) = 1;
      add() { count++; }
      requestUpdate(name?: PropertyKey, old?: unknown) { if (name) console.log(name, old, count); }
    }
    new Counter().add();
    console.log(Counter.observedAttributes.join());`;
  const options = { experimentalDecorators: true, useDefineForClassFields: false };
  expect(await run(["lit"], source, options)).toBe("count undefined 1\ncount 1 2\ncount");
});

test("under tsc, a class has the metadata of its NEWARGS, or else what it would have with no constructor", async () => {
  const source = `
    import "reflect-metadata";
    const Noted = (_target: unknown) => {};
    const Inject = (target: Function, key: unknown, index: number) => console.log("inject", target.name, key, index);
    class Db {}
    @Noted class Base { constructor(readonly db: Db) {} }
    @Noted class Child extends Base { field hits = 0; }
    @Noted class Alone { field hits = 0; }
    @Noted class Positional { field db: Db :param :reader; field size: number :param = 1; NEWARGS (db, size); }
    @Noted class Bodied { field db :param :reader; NEWARGS (name: string, @Inject db: Db) { return { db }; } }
    for (const Class of [Child, Alone, Positional, Bodied]) {
      console.log(Reflect.getMetadata("design:paramtypes", Class)?.map((type: Function) => type.name).join());
    }
    console.log([new Child(new Db()), new Positional(new Db()), new Bodied("n", new Db())].every(({ db }) => db instanceof Db));`;
  const build = `
    import { readFileSync, writeFileSync } from "node:fs";
    import { compile } from "corinna";
    import typescript from ${JSON.stringify(installed("typescript/lib/typescript.js"))};
    const { code } = compile(readFileSync("main.ts", "utf8"), { filename: "main.ts" });
    const options = { target: "es2022", module: "esnext", experimentalDecorators: true, emitDecoratorMetadata: true };
    writeFileSync("main.js", typescript.transpile(code, options));
    await import("./main.js");`;
  const project = projectWith(["reflect-metadata"], {
    "package.json": { type: "module" },
    "main.ts": source,
    "build.js": build,
  });
  const lines = ["inject Bodied undefined 1", "Db", "undefined", "Db,Number", "String,Db", "true"];
  expect(await succeed(project, "node", "build.js")).toBe(lines.join("\n"));
});
