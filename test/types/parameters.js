// A project of classes with parameters, against the same project written by hand.
import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { succeed } from "../support/commands.js";
import { scratch } from "../support/scratch.js";

const OURS = `
export class Box<T>(/** What it holds. */ field value: T, field kind: "a" | "b" = "a", field label?: string) :public :readonly {}
export class HttpError(field status: number :reader, message = "Failed") extends Error :super(message) {
  field isFatal :reader = status >= 500;
  field tries :public(protected) = 0;
  field seen :reader :writer = new Date();
}
export class Page private (field id: number, field ...tags: string[] :public) {
  static first() { return new Page(1); }
  next() { return id + 1; }
}
export abstract class Shape(field name: string :reader :writer) { abstract area(): number; }
`;

const BY_HAND = `
export class Box<T> {
  /** What it holds. */
  readonly value: T;
  readonly kind: "a" | "b";
  readonly label?: string | undefined;
  constructor(value: T, kind: "a" | "b" = "a", label?: string) { this.value = value; this.kind = kind; this.label = label; }
}
export class HttpError extends Error {
  #status: number;
  get status() { return this.#status; }
  #isFatal;
  get isFatal() { return this.#isFatal; }
  protected tries = 0;
  #seen = new Date();
  get seen() { return this.#seen; }
  set seen(value) { this.#seen = value; }
  constructor(status: number, message = "Failed") { super(message); this.#status = status; this.#isFatal = status >= 500; }
}
export class Page {
  #id: number;
  tags: string[];
  private constructor(id: number, ...tags: string[]) { this.#id = id; this.tags = tags; }
  static first() { return new Page(1); }
  next() { return this.#id + 1; }
}
export abstract class Shape {
  #name: string;
  get name() { return this.#name; }
  set name(value: string) { this.#name = value; }
  constructor(name: string) { this.#name = name; }
  abstract area(): number;
}
`;

const DOCUMENTED = `
/**
 * @template T
 * @param {T} value
 * @param {number} [size]
 */
export class Box(field value :reader, size = 1, /** @type {string} */ field label :public = "") {
  field slots :public = [size];
  ADJUST {
    // @ts-expect-error
    size.length;
  }
}
/** @param {string} text */
export const Word = class Word(field text) :public {};

/** @type {[boolean, string, number[], string]} */
export const all = [new Box(true).value, new Box(1).label, new Box(1).slots, new Word("a").text];
// @ts-expect-error
new Box(1, "2");
// @ts-expect-error
new Box(1, 2, 3);
// @ts-expect-error
new Word("a").text.toFixed();
// @ts-expect-error
new Box("a").value.toFixed();
`;

/** A directive reaches the whole of a head that is on one line. */
const ONE_LINE = `
// @ts-expect-error
export class Wrong(code: number, field size = 1) extends Error :super(code) {
  field twice = size * 2;
  ADJUST { console.log(twice); }
}
// @ts-expect-error
export class Short(field size: number :public = "1") {}
`;

export function testClassParameters(typescript) {
  const compilerOptions = { strict: true, target: "es2022", module: "nodenext", types: [], rootDir: "src" };
  const projectOf = (files, options) =>
    scratch(
      { ...files, "tsconfig.json": { compilerOptions: { ...compilerOptions, ...options }, include: ["src"] } },
      { packages: { typescript } },
    );

  test("declarations are those of the classes by hand, and ejecting writes no runtime", async () => {
    const project = projectOf({ "src/ours.cor": OURS, "src/by-hand.ts": BY_HAND }, { noUnusedLocals: true });
    await succeed(project, "corinna", "build", "src", "-d", "built", "--declaration");
    expect(project.read("built/ours.d.ts")).toBe(project.read("built/by-hand.d.ts"));

    await succeed(project, "corinna", "eject", "src", "-d", "ejected");
    expect(readdirSync(project.path("ejected")).sort()).toEqual([".corinna-written.json", "by-hand.ts", "ours.ts"]);
    const ejected = {
      ...compilerOptions,
      rootDir: "ejected",
      outDir: "typed",
      declaration: true,
      noUnusedLocals: true,
    };
    project.write({ "tsconfig.json": { compilerOptions: ejected, include: ["ejected"] } });
    await succeed(project, "tsc");
    expect(project.read("typed/ours.d.ts")).toBe(project.read("typed/by-hand.d.ts"));
  });

  test("JSDoc types the list, and a directive covers a head", async () => {
    const files = { "src/box.js": DOCUMENTED, "src/wrong.cor": ONE_LINE };
    await succeed(projectOf(files, { allowJs: true, checkJs: true }), "corinna", "check");
  });
}
