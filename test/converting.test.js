import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { convert } from "../packages/convert/src/index.ts";
import { evaluate } from "./properties/evaluate.js";
import { ROOT } from "./support/index.js";

const guide = readFileSync(join(ROOT, "docs/converting.md"), "utf8");
const under = (heading) => new RegExp(`## ${heading}\\s+\`\`\`js\\n(.*?)\`\`\``, "s").exec(guide)[1];

test("the guide to converting shows what the converter writes", () => {
  expect(convert([{ path: "account.js", text: under("Before") }])[0].text).toBe(under("After"));
});

test.each(["Before", "After"])("the class under %s in the guide to converting serves the same caller", (heading) => {
  const Account = evaluate(under(heading).replace("export", "return"));
  const account = new Account("Ada", 5);
  account.deposit(2);
  expect([account.owner, account.balance, account.deposits]).toEqual(["Ada", 7, 1]);
  expect([new Account("Bo").balance, Account.opened]).toEqual([0, 2]);
  expect(() => new Account(1)).toThrow("owner must be a string");
});
