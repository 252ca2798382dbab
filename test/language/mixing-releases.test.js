// Output of each release and of today, each with an imported and an inline runtime, in one hierarchy.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ROOT } from "../support/index.js";
import { copyOfRuntime, define, evaluate, withCode } from "./evaluate.js";

const read = (name) => readFileSync(join(ROOT, "fixtures/mixing", name), "utf8");
const RELEASED = Object.fromEntries(
  ["0.1.0", "0.1.0-inline", "0.2.0", "0.2.0-inline"].map((name) => [name, evaluate(read(`${name}.cjs`))]),
);
const BUILDS = {
  ...RELEASED,
  today: evaluate(read("classes.js")),
  "today inline": evaluate(read("classes.js"), { runtime: "inline" }),
};
const NAMES = Object.keys(BUILDS);
const { meta, checkArgs } = copyOfRuntime();

test.each(NAMES.flatMap((a) => NAMES.flatMap((b) => NAMES.map((c) => [a, b, c]))))(
  "roles from %s, parents from %s, children from %s",
  (forRoles, forParents, forChildren) => {
    const log = [];
    const roles = BUILDS[forRoles].roles(log);
    const parents = BUILDS[forParents].parents(log, roles);
    const { Dog, Solid, Origin, Square, Quiet, Tagged, More, Forwards, Stops, Listed } = BUILDS[forChildren].children(
      log,
      roles,
      parents,
    );

    const dog = new Dog({ name: "Rex", tag: "t" });
    dog[Symbol.dispose]();
    expect(log.splice(0)).toEqual(["Tracked", "Animal calm Rex woof!", "Dog", "~Dog", "~Animal", "~Tracked"]);
    expect([dog.tag, dog instanceof roles.Loud]).toEqual(["t", true]);
    new Dog({ name: "Rex", sound: "yap", mood: "glad" });
    expect(log.splice(0)).toEqual(["Tracked", "yap", "Animal glad Rex yap!", "Dog"]);

    const solid = new Solid({ x: 1, z: 3 });
    expect([solid.x, solid.y, solid.z, log.splice(0)]).toEqual([1, 0, 3, ["Plain", "Solid"]]);
    expect([new Origin({ y: 2 }).x, new Square({ side: 2 }).y, new Quiet(1, 2).y, new Tagged(1, 2).y]).toEqual([
      0, 2, 2, 2,
    ]);
    expect(new More({ x: 1 }).with({ y: 2 }).toJSON()).toEqual({ x: 1, y: 2 });
    expect([
      new Forwards([[1, 2]]).size,
      new Stops({ tag: "t" }).size,
      new Listed().get(1),
      new Listed().speak(),
    ]).toEqual([1, 0, 2, "list?"]);

    for (const [code, Class, ...args] of [
      ["unknown_argument", Dog, { name: "Rex", tga: 1 }],
      ["missing_argument", Dog, {}],
      ["conflicting_arguments", Dog, { name: "Rex", noise: 1, sound: 2 }],
      ["invalid_value", Dog, { name: "Rex", tag: 1 }],
      ["missing_argument", Solid, { z: 1 }],
      ["unknown_argument", Solid, { x: 1, z: 1, w: 1 }],
      ["bad_arguments", Solid, 1],
      ["unknown_argument", Origin, { x: 1 }],
      ["unknown_argument", Square, { side: 1, x: 1 }],
      ["missing_argument", Quiet, 1],
    ]) {
      expect(() => new Class(...args), `${Class.name} ${JSON.stringify(args)}`).toThrow(withCode(code));
    }
    expect(meta(Dog).params.map(({ name }) => name)).toEqual(["tag", "noise", "mood", "name"]);
    expect(checkArgs(Solid, { w: 1 }).map(({ argument }) => argument)).toEqual(["w", "x", "z"]);
  },
);

describe.each(
  Object.keys(RELEASED).flatMap((name) => [
    [name, "corinna/runtime"],
    [name, "inline"],
  ]),
)("%s beside later syntax with the runtime %s", (name, runtime) => {
  const log = [];
  const released = RELEASED[name];
  const roles = released.roles(log);
  const given = { log, ...released.parents(log, roles) };
  const later = (source) => define(source, { runtime, given });

  test("extends a class with positions", () => {
    const Below = released.below(
      log,
      later("class { field x :param :public; field y :param :public = 0; NEWARGS (x, y); }"),
    );
    expect([{ ...new Below(1, 2) }, { ...new Below(undefined) }]).toEqual([
      { x: 1, y: 2 },
      { x: undefined, y: 0 },
    ]);
    expect(() => new Below()).toThrow(withCode("missing_argument"));
  });

  test("extends a class that calls its own parent's NEWARGS", () => {
    const Below = released.below(
      log,
      later("class extends (class { field x :param :public; NEWARGS (x); }) { SUPERARGS (:value); }"),
    );
    expect(new Below({ value: { x: 1 }, extra: 1 }).x).toEqual({ x: 1 });
  });

  test("extends a class with an asynchronous DESTRUCT", async () => {
    const object = new (released.below(log, later('class { async DESTRUCT { await null; log.push("~Above"); } }')))();
    log.length = 0;
    expect(object[Symbol.dispose]).toBeUndefined();
    await object[Symbol.asyncDispose]();
    expect(log).toEqual(["~Below", "~Above"]);
  });

  test("is extended with positions, and called by a SUPERARGS with no body", () => {
    const Solid = later("class extends Plain { field z :param :reader; NEWARGS (x, y, z); }");
    expect([new Solid(1, 2, 3).y, new Solid(undefined, 2, 3).x, new Solid(1, 2, 3).z]).toEqual([2, undefined, 3]);
    const Flipped = later("class extends Pair { SUPERARGS (:b, :a); }");
    const flipped = new Flipped({ a: 1, b: 2 });
    expect([flipped.x, flipped.y, flipped instanceof given.Pair]).toEqual([2, 1, true]);
  });

  test("is extended by a class that waits, and cleaned up if that fails", async () => {
    const Waits = later(`class extends Animal {
      speak() { return "hi"; }
      async ADJUST (:fails?) { await null; if (fails) throw new Error("no"); log.push("Waits"); }
    }`);
    log.length = 0;
    await Waits.create({ noise: "n" });
    expect(log.splice(0)).toEqual(["Tracked", "n", "Animal calm hi", "Waits"]);
    await expect(Waits.create({ noise: "n", fails: true })).rejects.toThrow("no");
    expect(log.slice(-2)).toEqual(["~Animal", "~Tracked"]);
  });

  test("extends a class that waits", async () => {
    const Plain = later("class { field x, y :param :reader; async ADJUST { x = await x; log.push(x); } }");
    const Below = released.below(log, Plain);
    log.length = 0;
    expect([(await Below.create({ x: Promise.resolve(1), y: 2, extra: 3 })).extra, log.splice(0)]).toEqual([3, [1]]);
    expect(() => new Below({ x: 1, y: 2 })).toThrow(withCode("async_construction"));

    // 0.1.0 runs a class's ADJUST in its constructor, where it cannot wait.
    const children = () => released.children(log, roles, { ...given, Plain });
    if (name.startsWith("0.1.0")) return expect(children).toThrow(withCode("async_construction"));
    await children().Solid.create({ x: Promise.resolve(1), y: 2, z: 3 });
    expect(log).toEqual([1, "Solid"]);
  });

  test("is cleaned up when a later subclass fails", () => {
    const Failing = later('class extends Animal { speak() {} ADJUST { throw new Error("no"); } }');
    expect(() => new Failing({ noise: "n" })).toThrow("no");
    expect(log.slice(-2)).toEqual(["~Animal", "~Tracked"]);
  });
});
