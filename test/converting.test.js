import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { CLI, makeProject, ROOT } from "./support/index.js";

const guide = readFileSync(join(ROOT, "docs/converting.md"), "utf8");

test.each(["Before", "After"])(
  "the class under %s in the guide to converting serves the same caller",
  async (heading) => {
    const [, source] = new RegExp(`## ${heading}\\s+\`\`\`js\\n(.*?)\`\`\``, "s").exec(guide);
    const caller = `
    import { Account } from "./account.js";
    const account = new Account("Ada", 5);
    account.deposit(2);
    console.log(account.owner, account.balance, account.deposits, new Account("Bo").balance, Account.opened);
    try { new Account(1); } catch (error) { console.log(error.name); }`;
    const project = makeProject({ files: { "account.js": source, "main.js": caller } });
    onTestFinished(() => project.remove());
    expect((await project.run("node", [CLI, "run", "main.js"])).output).toBe("Ada 7 1 0 2\nTypeError\n");
  },
);
