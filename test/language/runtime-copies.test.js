import { describe, expect, test } from "vitest";
import { copyOfRuntime, define, evaluate, withCode } from "./evaluate.js";

const BUILDS = {
  copy: () => ({ modules: { "corinna/runtime": copyOfRuntime() } }),
  inline: () => ({ runtime: "inline", modules: {} }),
};

const ROLES = `
  role Tracked {
    common made :reader = 0;
    field tag :param :reader :isa(String) = "none";
    ADJUST { made++; log.push("Tracked"); }
    DESTRUCT { log.push("~Tracked"); }
  }
  role Loud (mark) :does(Tracked) { method speak(next) :around { return next() + mark; } }
  module.exports = { Tracked, Loud };`;

const ANIMAL = `class Animal :abstract :does(Tracked) {
  field noise :param(noise, sound) :reader(:trusted);
  field late :param :lazy :reader = "built";
  method speak;
  method #volume() :trusted { return 1; }
  ADJUST { log.push("Animal " + this.speak() + this.#volume()); }
  DESTRUCT { log.push("~Animal"); }
}`;

const DOG = `class Dog extends Animal :does(Loud("!"), Tracked) {
  trust #noise;
  default noise = "woof";
  field name :param;
  method speak() :override { return name + " " + this.#noise; }
  method #volume() :trusted :override { return 2; }
  ADJUST { log.push("Dog"); }
  DESTRUCT { log.push("~Dog"); }
}`;

describe.each([
  ["copy", "copy", "copy"],
  ["inline", "inline", "inline"],
  ["inline", "copy", "inline"],
  ["copy", "inline", "copy"],
])("roles built with %s, a parent with %s and a child with %s", (forRoles, forParent, forChild) => {
  const log = [];
  const given = { log, ...evaluate(ROLES, { ...BUILDS[forRoles](), given: { log } }) };
  given.Animal = define(ANIMAL, { ...BUILDS[forParent](), given });
  const defineChild = (source) => define(source, { ...BUILDS[forChild](), given });
  const Dog = defineChild(DOG);

  test("construct and dispose as one hierarchy", () => {
    log.length = 0;
    const made = Dog.made;
    const dog = new Dog({ name: "Rex", tag: "t" });
    dog[Symbol.dispose]();
    dog[Symbol.dispose]();
    expect(log).toEqual(["Tracked", "Animal Rex woof!2", "Dog", "~Dog", "~Animal", "~Tracked"]);
    expect([dog.tag, dog.late, Dog.made - made]).toEqual(["t", "built", 1]);
    expect([dog instanceof given.Tracked, dog instanceof given.Loud]).toEqual([true, true]);
    expect(new Dog({ name: "Rex", sound: "yap" }).speak()).toBe("Rex yap!");
  });

  test("check arguments together", () => {
    expect(() => new Dog({ name: "Rex", tga: 1 })).toThrow(/Dog.*"tga".*"tag"/);
    expect(() => new Dog({})).toThrow(withCode("missing_argument"));
    expect(() => new Dog({ name: "Rex", noise: 1, sound: 2 })).toThrow(withCode("conflicting_arguments"));
    expect(() => new Dog({ name: "Rex", tag: 1 })).toThrow(withCode("invalid_value"));
  });

  test("hold each other to their contracts", () => {
    expect(() => defineChild("class extends Animal { field x; }")).toThrow(withCode("missing_method"));
    expect(() => defineChild("class extends Animal :abstract { field tag :param; }")).toThrow(
      withCode("duplicate_param"),
    );
    expect(() => defineChild("class extends Animal :abstract :data {}")).toThrow(withCode("not_data"));
  });

  test("are described by yet another copy", () => {
    const { meta, checkArgs } = copyOfRuntime();
    expect(meta(Dog).roles).toEqual(["Tracked", "Loud"]);
    expect(meta(Dog).params.map(({ name }) => name)).toEqual(["tag", "noise", "late", "name"]);
    expect(checkArgs(Dog, { tag: 1 }).map(({ code }) => code)).toEqual(["missing_argument", "invalid_value"]);
  });

  test("share NEWARGS and :data with a child that uses neither", () => {
    const parent = (source) => define(source, BUILDS[forParent]());
    given.Positional = parent("class { field x :param :reader; NEWARGS (x) { return { x }; } }");
    given.Data = parent("class :data { field x :param; }");
    expect(new (defineChild("class extends Positional { field y; }"))(5).x).toBe(5);
    const Extended = defineChild("class extends Data :data { field y :param = 0; }");
    expect(new Extended({ x: 1 }).with({ y: 2 }).toJSON()).toEqual({ x: 1, y: 2 });
  });
});
