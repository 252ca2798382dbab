// Libraries that are driven by decorators, each in its usual spelling and under its template's tsconfig.
import { describe, expect, test } from "vitest";
import { succeed } from "../support/commands.js";
import { SWC_DOOR } from "../support/doors.js";
import { ROOT } from "../support/index.js";
import { scratch } from "../support/scratch.js";
import { installed } from "./support.js";

const BASE = { strict: true, module: "nodenext", skipLibCheck: true, types: ["node"] };
const LEGACY = { ...BASE, experimentalDecorators: true };
const WITH_METADATA = { ...LEGACY, emitDecoratorMetadata: true, strictPropertyInitialization: false };

const NEST = {
  name: "NestJS",
  packages: ["@nestjs/core", "@nestjs/common", "reflect-metadata", "rxjs"],
  type: "commonjs",
  compilerOptions: { ...WITH_METADATA, target: "es2023" },
  files: {
    "settings.ts": "export interface Settings { step: number }",
    "main.ts": `
      import "reflect-metadata";
      import { Inject, Injectable, Module } from "@nestjs/common";
      import { NestFactory } from "@nestjs/core";
      import { Settings } from "./settings";

      @Injectable() class Counter { common made :reader = 0; field hits = 0; ADJUST { made++; } hit() { return ++hits; } }
      @Injectable() class Base { constructor(protected counter: Counter) {} }
      @Injectable() class Child extends Base { field more = 10; hit() { return this.counter.hit() + more; } }
      @Injectable() class Own {
        field more = 20;
        constructor(private counter: Counter) {}
        hit() { return this.counter.hit() + more; }
      }
      @Injectable() class Mapped {
        field counter: Counter :param;
        field step: number :param;
        NEWARGS (counter: Counter, @Inject("settings") { step }: Settings) { return { counter, step }; }
        hit() { return counter.hit() + step; }
      }
      @Injectable() class Listed(field counter: Counter, @Inject("settings") settings: Settings) {
        field step = settings.step + 10;
        hit() { return counter.hit() + step; }
      }
      @Injectable() class Property {
        @Inject() field counter: Counter :public;
        hit() { return counter.hit() + 50; }
      }
      const services = [Counter, Child, Own, Mapped, Listed, Property];
      @Module({ providers: [...services, { provide: "settings", useValue: { step: 30 } }] }) class App {}

      NestFactory.createApplicationContext(App, { logger: false, abortOnError: false }).then((app) => {
        console.log(services.map((service) => app.get<{ hit(): number }>(service).hit()).join(), Counter.made);
      });`,
  },
  output: "1,12,23,34,45,56 1",
};

const TYPEORM = {
  name: "TypeORM",
  packages: ["typeorm", "sql.js", "reflect-metadata"],
  type: "commonjs",
  compilerOptions: { ...WITH_METADATA, target: "es2021" },
  files: {
    "role.ts": 'export enum Role { Admin = "admin", Guest = "guest" }',
    "user.ts": `
      import { BeforeInsert, Column, Entity, OneToMany, PrimaryGeneratedColumn } from "typeorm";
      import { Photo } from "./photo";
      import { Role } from "./role";
      @Entity()
      export class User {
        @PrimaryGeneratedColumn() field id: number :public;
        @Column() field name: string :param :public = "";
        @Column({ nullable: true }) field nick?: string :public;
        @Column() field active: boolean :public = true;
        @Column("integer") field visits :public = 0;
        @Column() field role: Role :public = Role.Guest;
        @OneToMany(() => Photo, (photo) => photo.user, { cascade: true }) field photos: Photo[] :public;
        @BeforeInsert() method visit() { visits++; }
      }`,
    "photo.ts": `
      import { Column, Entity, ManyToOne, PrimaryGeneratedColumn } from "typeorm";
      import { User } from "./user";
      @Entity()
      export class Photo :public {
        @PrimaryGeneratedColumn() field id: number;
        @Column() field url: string = "a.png";
        @ManyToOne(() => User, (user) => user.photos) field user: User;
      }`,
    "main.ts": `
      import "reflect-metadata";
      import { DataSource } from "typeorm";
      import { User } from "./user";
      import { Photo } from "./photo";
      new DataSource({ type: "sqljs", entities: [User, Photo], synchronize: true }).initialize().then(async ({ manager }) => {
        await manager.save(Object.assign(new User({ name: "Ann" }), { photos: [new Photo()] }));
        const [user] = await manager.find(User, { relations: { photos: true } });
        console.log(user instanceof User, user.name, user.nick, user.active, user.visits, user.role, user.photos[0].url);
      });`,
  },
  output: "true Ann null true 1 guest a.png",
};

const litElement = (count) => `
  import { ReactiveElement } from "lit";
  import { customElement, property } from "lit/decorators.js";
  @customElement("my-counter")
  class Counter extends ReactiveElement {
    common made :reader = 0;
    field step = 1;
    @property({ type: Number }) ${count} = 1;
    ADJUST { made++; }
    add() { this.count += step; }
    override requestUpdate(name?: PropertyKey, old?: unknown) { if (name && old) console.log(name, old, this.count); }
  }
  new Counter().add();
  console.log(Counter.observedAttributes.join(), customElements.get("my-counter") === Counter, Counter.made);`;

const LIT = {
  name: "Lit",
  packages: ["lit"],
  type: "module",
  compilerOptions: { ...LEGACY, target: "es2022", useDefineForClassFields: false, noImplicitOverride: true },
  files: { "main.ts": litElement("field count :public") },
  output: "count 1 2\ncount true 1",
};

const MOBX = {
  name: "MobX",
  packages: ["mobx"],
  type: "module",
  compilerOptions: { ...BASE, target: "es2022" },
  files: {
    "main.ts": `
      import { action, autorun, computed, observable } from "mobx";
      class Store {
        @observable accessor count = 0;
        field step :param = 1;
        @computed get double() { return this.count * 2; }
        @action method add() { this.count += step; this.count += step; }
        @action field reset :public = () => { this.count = 1; this.count = 0; };
      }
      const store = new Store({ step: 2 });
      autorun(() => console.log(store.double));
      store.add();
      store.reset();`,
  },
  output: "0\n8\n0",
};

const STANDARD_LIT = {
  ...LIT,
  name: "Lit with standard decorators",
  compilerOptions: { ...BASE, target: "es2022" },
  files: { "main.ts": litElement("accessor count") },
};

function projectOf({ packages, type, compilerOptions, files }, others = {}) {
  const sources = Object.entries(files).map(([name, text]) => [`src/${name}`, text]);
  const links = [...packages, "@types/node"].map((name) => [name, installed(name)]);
  return scratch(
    { "package.json": { type }, "src/tsconfig.json": { compilerOptions }, ...Object.fromEntries(sources) },
    { packages: { ...Object.fromEntries(links), ...others } },
  );
}

describe.for([NEST, TYPEORM, LIT, STANDARD_LIT, MOBX])("$name", (library) => {
  test("runs, and builds", async () => {
    const project = projectOf(library);
    expect(await succeed(project, "corinna", "run", "src/main.ts")).toBe(library.output);
    await succeed(project, "corinna", "build", "src", "-d", "dist");
    expect(await succeed(project, "node", "dist/main.js")).toBe(library.output);
  });

  test.for([
    ["5.9", installed("typescript")],
    ["6", installed("typescript-6")],
    ["7", `${ROOT}/node_modules/typescript`],
  ])("passes check, and runs through tsc once ejected, on TypeScript %s", async ([, typescript]) => {
    const project = projectOf(library, { typescript });
    await succeed(project, "corinna", "check", "-p", "src");
    await succeed(project, "corinna", "eject", "src", "-d", "plain");
    await succeed(project, "tsc", "-p", "plain", "--outDir", "dist");
    expect(await succeed(project, "node", "dist/main.js")).toBe(library.output);
  });
});

test("NestJS runs through SWC", async () => {
  const project = projectOf(NEST, SWC_DOOR.packages);
  const transform = { legacyDecorator: true, decoratorMetadata: true };
  project.write({
    ".swcrc": {
      module: { type: "commonjs" },
      jsc: { target: "es2022", parser: { syntax: "typescript", decorators: true }, transform },
    },
    "build.cjs": `for (const name of ["main", "settings"]) {
      require("fs").writeFileSync(name + ".js", require("corinna/swc").transformFileSync("src/" + name + ".ts").code);
    }`,
  });
  await succeed(project, "node", "build.cjs");
  expect(await succeed(project, "node", "main.js")).toBe(NEST.output);
});
