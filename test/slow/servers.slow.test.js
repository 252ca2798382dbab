// Each server takes a schema class as its validator, checks its types, and gets a good and a bad order.
import { join } from "node:path";
import { expect, test } from "vitest";
import { succeed } from "../support/commands.js";
import { ROOT } from "../support/index.js";
import { scratch } from "../support/scratch.js";

const ORDER = `
  export class Line :schema {
    field sku: string;
    field quantity: number :where((n) => n > 0, "must be positive") = 1;
  }
  export class Order :schema {
    field placed: Date;
    field lines: Line[];
    field summary :lazy = \`\${lines[0]!.quantity} on day \${placed.getUTCDate()}\`;
  }
  export const good = { placed: "2026-01-02", lines: [{ sku: "tea" }] };
  export const bad = { placed: "secret", lines: [{ sku: "tea" }, { sku: "jam", quantity: 0 }] };
  export const post = (order: unknown) => ({
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(order),
  });
  export async function show(response: Response) {
    console.log(JSON.stringify({ status: response.status, body: await response.json() }));
  }`;

const ISSUES = [
  { path: ["placed"], message: "expected Date (ISO 8601), got string" },
  { path: ["lines", 1, "quantity"], message: "must be positive" },
];

/** Gives the lines of JSON that the program prints. */
async function answersOf(names, main) {
  const compilerOptions = {
    strict: true,
    module: "nodenext",
    target: "es2023",
    types: ["node"],
    skipLibCheck: true,
    noEmit: true,
    allowImportingTsExtensions: true,
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
  };
  const files = {
    "tsconfig.json": { compilerOptions },
    "order.cor": ORDER,
    "main.cor": `import { Order, bad, good, post, show } from "./order.cor";\n${main}`,
  };
  const packages = Object.fromEntries([
    ...names.map((name) => [name, join(import.meta.dirname, "servers/node_modules", name)]),
    ...["typescript", "@types/node"].map((name) => [name, join(ROOT, "node_modules", name)]),
  ]);
  const project = scratch(files, { packages });
  await succeed(project, "corinna", "check");
  const output = await succeed(project, "corinna", "run", "main.cor");
  return output.split("\n").map((line) => JSON.parse(line));
}

test("Hono", async () => {
  const [accepted, refused] = await answersOf(
    ["hono", "@hono/standard-validator", "@standard-schema/spec"],
    `import { sValidator } from "@hono/standard-validator";
    import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
    import { Hono } from "hono";

    Order satisfies StandardSchemaV1<unknown, Order> & StandardJSONSchemaV1<unknown, Order>;
    const app = new Hono().post("/", sValidator("json", Order), (c) => c.json(c.req.valid("json").summary));
    for (const order of [good, bad]) await show(await app.request("/", post(order)));`,
  );
  expect(accepted).toEqual({ status: 200, body: "1 on day 2" });
  expect(refused).toMatchObject({ status: 400, body: { error: ISSUES } });
});

test("tRPC", async () => {
  const [accepted, refused, called] = await answersOf(
    ["@trpc/server"],
    `import { initTRPC, StandardSchemaV1Error } from "@trpc/server";
    import { fetchRequestHandler } from "@trpc/server/adapters/fetch";

    const t = initTRPC.create({
      errorFormatter: ({ shape, error: { cause } }) => ({ ...shape, issues: cause instanceof StandardSchemaV1Error && cause.issues }),
    });
    const router = t.router({ place: t.procedure.input(Order).mutation(({ input }) => input.summary) });
    for (const order of [good, bad]) {
      await show(await fetchRequestHandler({ endpoint: "", router, req: new Request("http://localhost/place", post(order)) }));
    }
    const caller = router.createCaller({});
    console.log(JSON.stringify(await caller.place(good)));
    // @ts-expect-error
    () => caller.place({ ...good, lines: [{}] });`,
  );
  expect([accepted, called]).toEqual([{ status: 200, body: { result: { data: "1 on day 2" } } }, "1 on day 2"]);
  expect(refused).toMatchObject({ status: 400, body: { error: { issues: ISSUES } } });
});

test("NestJS", async () => {
  const [accepted, refused] = await answersOf(
    ["@nestjs/common", "@nestjs/core", "@nestjs/platform-express", "reflect-metadata", "rxjs"],
    `import "reflect-metadata";
    import { Body, Controller, Module, Post, StandardSchemaValidationPipe } from "@nestjs/common";
    import { NestFactory } from "@nestjs/core";

    @Controller() class Orders {
      @Post() place(@Body({ schema: Order }) order: Order) { return [order.summary]; }
    }
    @Module({ controllers: [Orders] }) class App {}

    const app = await NestFactory.create(App, { logger: false, abortOnError: false, forceCloseConnections: true });
    app.useGlobalPipes(new StandardSchemaValidationPipe());
    await app.listen(0, "127.0.0.1");
    for (const order of [good, bad]) await show(await fetch(await app.getUrl(), post(order)));
    await app.close();`,
  );
  expect(accepted).toEqual({ status: 201, body: ["1 on day 2"] });
  const message = ISSUES.map((issue) => `${issue.path.join(".")}: ${issue.message}`);
  expect(refused).toMatchObject({ status: 400, body: { message } });
});
