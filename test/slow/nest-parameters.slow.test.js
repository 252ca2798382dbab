import { describe, expect, test } from "vitest";
import { succeed } from "../support/commands.js";
import { SWC_DOOR } from "../support/doors.js";
import { ROOT } from "../support/index.js";
import { scratch } from "../support/scratch.js";
import { installed } from "./support.js";

const STORE = `
  import { Injectable } from "@nestjs/common";
  export const LOG = Symbol("log");
  export interface Log { info(text: string): void }
  @Injectable() export class Config() { get(_name: string) { return 2; } }
  @Injectable() export class Store(config: Config) {
    field size = config.get("size");
    find(id: string, limit: number) { return [id, limit, size].join(); }
  }`;

const MAIN = `
  import "reflect-metadata";
  import { Inject, Injectable, Module, Optional } from "@nestjs/common";
  import { NestFactory } from "@nestjs/core";
  import { Config, LOG, Store } from "./store";
  import type { Log } from "./store";

  @Injectable()
  class Orders(field store: Store, @Inject(LOG) field log: Log, config: Config) :readonly {
    field limit = config.get("limit");
    ADJUST { log.info("ready"); }
    find(id: string) { return store.find(id, limit); }
  }
  role Counted { field calls :reader = 0; count() { return ++calls; } }
  @Injectable()
  class Archive(
    store: Store,
    @Inject(LOG) log: Log,
    field config: Config :public,
    @Optional() @Inject("shelf") field shelf: string :reader :isa(String) = "top",
  ) extends Orders :super(store, log, config) :does(Counted) {
    common made :reader = 0;
    ADJUST { made++; }
  }
  @Injectable() class Heir extends Orders {}
  @Injectable() class Tally(field store: Store :reader) { common made :reader = 0; ADJUST { made++; } }

  const lines: string[] = [];
  const log: Log = { info: (text) => void lines.push(text) };
  @Module({ providers: [Config, Store, Orders, Archive, Heir, Tally, { provide: LOG, useValue: log }] }) class App {}

  NestFactory.createApplicationContext(App, { logger: false, abortOnError: false }).then((app) => {
    const archive = app.get(Archive);
    const facts = [archive.shelf, archive.count(), archive.config === app.get(Config), Archive.made, Tally.made];
    console.log([app.get(Orders).find("a"), archive.find("b"), app.get(Heir).find("c"), facts, lines].join(" "));
  });`;

describe("NestJS injects through the list, with @Inject and by type", () => {
  const nestProject = () => {
    const names = ["@nestjs/core", "@nestjs/common", "reflect-metadata", "rxjs"];
    const decorators = { experimentalDecorators: true, emitDecoratorMetadata: true };
    const compilerOptions = { target: "es2023", module: "nodenext", strict: true, skipLibCheck: true, types: [] };
    const transform = { legacyDecorator: true, decoratorMetadata: true };
    const files = {
      "package.json": { type: "commonjs" },
      "tsconfig.json": { compilerOptions: { ...compilerOptions, ...decorators, rootDir: "src" }, include: ["src"] },
      "tsconfig.ejected.json": {
        extends: "./tsconfig.json",
        compilerOptions: { rootDir: "ejected", outDir: "dist" },
        include: ["ejected"],
      },
      ".swcrc": {
        module: { type: "commonjs" },
        jsc: { target: "es2022", parser: { syntax: "typescript", decorators: true }, transform },
      },
      "src/store.ts": STORE,
      "src/main.ts": MAIN,
      "build.cjs": `for (const name of ["store", "main"]) {
        require("fs").writeFileSync(name + ".js", require("corinna/swc").transformFileSync("src/" + name + ".ts").code);
      }`,
    };
    const packages = { ...SWC_DOOR.packages, typescript: `${ROOT}/node_modules/typescript` };
    return scratch(files, {
      packages: { ...packages, ...Object.fromEntries(names.map((name) => [name, installed(name)])) },
    });
  };

  test.for([
    ["corinna check and run", ["corinna check", "corinna run src/main.ts"]],
    ["corinna build", ["corinna build src -d dist", "node dist/main.js"]],
    ["SWC", ["node build.cjs", "node main.js"]],
    ["eject and tsc", ["corinna eject src -d ejected", "tsc -p tsconfig.ejected.json", "node dist/main.js"]],
  ])("through %s", async ([, commands]) => {
    const project = nestProject();
    let output;
    for (const command of commands) output = await succeed(project, ...command.split(" "));
    expect(output).toBe("a,2,2 b,2,2 c,2,2 top,1,true,1,1 ready,ready,ready");
  });
});
