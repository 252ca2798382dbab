import { expect, test } from "vitest";
import { CLI, ROOT, run } from "../support/index.js";

test("examples/shop.cor takes a good order, and says where a bad one is wrong", async () => {
  const { status, output } = await run("node", [CLI, "run", "examples/shop.cor"], { cwd: ROOT });
  const [good, bad] = output.trim().split("\n");
  expect(good).toBe('201 {"id":1,"total":700}');
  expect(bad).toMatch(/^400 .*\["placed"\].*\["lines",0,"price","cents"\],"message":"must be a whole number"/);
  expect(status).toBe(0);
});
