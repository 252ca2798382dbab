// A pool that is made by `create`, over the SQLite of a later Node and a database on disk.
import { expect, test } from "vitest";
import { succeed } from "../support/commands.js";
import { CLI } from "../support/index.js";
import { nodeRelease } from "../support/node-release.js";
import { scratch } from "../support/scratch.js";

const POOL = `
  import type { DatabaseSync } from "node:sqlite";

  export const opened: DatabaseSync[] = [];

  export class Pool {
    field path: string :param;
    field size :param = 4;
    field idle: DatabaseSync[] = [];
    field waiting: ((link: DatabaseSync) => void)[] = [];

    async ADJUST {
      const { DatabaseSync } = await import("node:sqlite");
      while (idle.length < size) idle.push(new DatabaseSync(path));
      opened.push(...idle);
    }
    async DESTRUCT { for (let left = size; left > 0; left--) (await this.#take()).close(); }

    async #take() { return idle.pop() ?? new Promise<DatabaseSync>((resolve) => waiting.push(resolve)); }
    async use<T>(work: (link: DatabaseSync) => T | Promise<T>): Promise<T> {
      const link = await this.#take();
      try {
        return await work(link);
      } finally {
        (waiting.shift() ?? ((free) => idle.push(free)))(link);
      }
    }
  }

  export class Store extends Pool :ignoreUnknown {
    async ADJUST (:schema: string) { await this.use((link) => link.exec(schema)); }
  }`;

const MAIN = `
  import assert from "node:assert/strict";
  import type { ArgumentsOf } from "corinna/runtime";
  import { opened, Store } from "./pool.js";

  const stillOpen = () => opened.filter((link) => link.isOpen).length;
  const config = { path: "notes.db", size: 2, schema: "create table if not exists notes (text)", port: 80 };
  const settings: ArgumentsOf<typeof Store> = config;
  {
    await using store = await Store.create(settings);
    const add = (text: string) =>
      store.use(async (link) => {
        await new Promise((done) => setTimeout(done));
        link.prepare("insert into notes values (?)").run(text);
      });
    await Promise.all(["a", "b", "c", "d", "e"].map(add));
    assert.equal(stillOpen(), 2);
  }
  assert.equal(stillOpen(), 0);

  // The pool had opened its links when the store's own block failed.
  await assert.rejects(Store.create({ ...settings, schema: "crate table" }), /syntax error/);
  assert.deepEqual([opened.length, stillOpen()], [4, 0]);
  assert.throws(() => Reflect.construct(Store, [settings]), { code: "async_construction" });

  await using again = await Store.create(settings);
  console.log(await again.use((link) => link.prepare("select count(*) as n from notes").get()!.n));`;

test("it opens, serves and closes its links, compiled and ejected", async () => {
  const node = nodeRelease("24");
  const project = scratch({ "src/pool.cor": POOL, "src/main.cor": MAIN });
  const run = (main) => succeed(project, node, CLI, "run", main);
  expect(await run("src/main.cor")).toMatch(/^5$/m);
  await succeed(project, "node", CLI, "eject", "src", "-d", "plain");
  expect(await run("plain/main.ts")).toMatch(/^10$/m);
}, 300_000);
