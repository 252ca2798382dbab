import { describe, expect, test } from "vitest";
import { succeed } from "../support/commands.js";
import { SWC_DOOR } from "../support/doors.js";
import { scratch } from "../support/scratch.js";
import { installed } from "./support.js";

const APP = `
  import "reflect-metadata";
  import { Injectable, Module } from "@nestjs/common";
  import { NestFactory } from "@nestjs/core";

  @Injectable() class Counter { field hits = 0; hit() { return ++hits; } }
  @Injectable() class Base { constructor(protected counter: Counter) {} }
  @Injectable() class Child extends Base { field more = 10; hit() { return this.counter.hit() + more; } }
  @Injectable() class Own {
    field more = 20;
    constructor(private counter: Counter) {}
    hit() { return this.counter.hit() + more; }
  }
  @Injectable() class Mapped {
    field counter: Counter :param;
    NEWARGS (counter: Counter) { return { counter }; }
    hit() { return counter.hit() + 30; }
  }
  @Module({ providers: [Counter, Child, Own, Mapped] }) class App {}

  NestFactory.createApplicationContext(App, { logger: false, abortOnError: false }).then((app) => {
    console.log([Counter, Child, Own, Mapped].map((service) => app.get(service).hit()).join());
  });`;

describe("NestJS injects services that have fields", () => {
  const nestProject = () => {
    const names = ["@nestjs/core", "@nestjs/common", "reflect-metadata", "rxjs"];
    const transform = { legacyDecorator: true, decoratorMetadata: true };
    const files = {
      "package.json": { type: "commonjs" },
      "tsconfig.json": {
        compilerOptions: { target: "es2023", experimentalDecorators: true, emitDecoratorMetadata: true },
      },
      ".swcrc": {
        module: { type: "commonjs" },
        jsc: { target: "es2022", parser: { syntax: "typescript", decorators: true }, transform },
      },
      "src/main.ts": APP,
      "build.cjs": `require("fs").writeFileSync("main.js", require("corinna/swc").transformFileSync("src/main.ts").code);`,
    };
    return scratch(files, {
      packages: { ...SWC_DOOR.packages, ...Object.fromEntries(names.map((name) => [name, installed(name)])) },
    });
  };

  test.for([
    ["corinna run", [["corinna", "run", "src/main.ts"]]],
    [
      "corinna build",
      [
        ["corinna", "build", "src", "-d", "dist"],
        ["node", "dist/main.js"],
      ],
    ],
    [
      "SWC",
      [
        ["node", "build.cjs"],
        ["node", "main.js"],
      ],
    ],
  ])("through %s", async ([, commands]) => {
    const project = nestProject();
    let output;
    for (const command of commands) output = await succeed(project, ...command);
    expect(output).toBe("1,12,23,34");
  });
});
