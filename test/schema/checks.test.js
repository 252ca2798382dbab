import { expect, test } from "vitest";
import { load } from "./load.js";

const invalidValue = expect.objectContaining({ code: "invalid_value" });

test("with no annotation, the type that an initializer asserts is the check", () => {
  const { Cat, Dog, Home, Visit } = load(
    `class Cat :schema { field kind = "cat" as const; }
    class Dog :schema { field kind = ("dog" as const) satisfies string; }
    class Home :schema {
      field state = <"open" | "shut">"open";
      field note = null as string | null;
      field pets = [] as (Cat | Dog)[];
      field rooms = 1 satisfies number;
    }
    class Visit(field at = null as Date | null) :schema {}`,
    "{ Cat, Dog, Home, Visit }",
  );
  const home = Home.from({ state: "shut", note: "a", pets: [{ kind: "dog" }, { kind: "cat" }], rooms: 2 });
  expect([home.state, home.note, home.rooms]).toEqual(["shut", "a", 2]);
  expect(home.pets.map((pet) => pet.constructor)).toEqual([Dog, Cat]);
  expect(Home["~standard"].validate({ state: "ajar", note: 1, pets: [{ kind: "eel" }] }).issues).toEqual([
    { path: ["state"], message: 'expected "open" or "shut", got string' },
    { path: ["note"], message: "expected string or null, got number" },
    { path: ["pets", 0, "kind"], message: 'expected "cat" or "dog", got string' },
  ]);
  expect(() => new Cat({ kind: "dog" })).toThrow(invalidValue);
  expect(Visit.from({ at: "2026-01-02" }).at).toEqual(new Date("2026-01-02"));
});

test("a refused write copies nothing, since a copy reads all the rest", () => {
  const Holder = load("class Holder :schema { field list?: string[]; field pair?: { a: string }; }", "Holder");
  const unread = { enumerable: true, get: () => expect.unreachable() };
  const list = Object.defineProperty(Array(1000).fill(1), 999, unread);
  expect(() => new Holder({ list })).toThrow(invalidValue);
  expect(() => new Holder({ pair: Object.defineProperty({ a: 1 }, "b", unread) })).toThrow(invalidValue);
});

test("a Set or Map in :isa survives a round trip through JSON", () => {
  const Stock = load("class Stock :schema { field tags :isa(Set); field counts :isa(Map, null); }", "Stock");
  const stock = new Stock({ tags: new Set(["a"]), counts: new Map([["a", 1]]) });
  const copy = Stock.from(JSON.parse(JSON.stringify(stock)));
  expect([copy.tags, copy.counts]).toEqual([stock.tags, stock.counts]);
  expect(() => stock.with({ tags: ["a"] })).toThrow(invalidValue);
});
