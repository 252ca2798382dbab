import { spawn } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { createVSIX } from "@vscode/vsce";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { createMessageConnection } from "vscode-jsonrpc/node";
import { makeProject, ROOT, run } from "../support/index.js";
import { scratch } from "../support/scratch.js";
import { startVSCode } from "./vscode.js";

const FILES = {
  "tsconfig.json": { compilerOptions: { strict: true, module: "preserve", target: "es2022", lib: ["es2022"] } },
  "named.cor": `export role Named {
  /** As it is shown to customers. */
  field title: string :param :reader;
  field visits = 0;

  greet() {
    visits++;
    return title.toUpperCase();
  }
}
`,
  "account.ts": `import { Named } from "./named.cor";

export class Account :does(Named) {
  /** In cents. */
  field balance: number :param :reader = 0;
  field notes :handles(note: push) = new Array<string>();

  deposit(cents: number) {
    balance += cents;
    return notes.length;
  }
}

new Account({ title: "Savings", balanse: 100 });
`,
};

let project, tools, vscode;

beforeAll(async () => {
  // Corinna is not installed in the project: the extension brings all that it needs.
  project = makeProject({ files: FILES, corinna: false });
  // TypeScript 7's extension is on no registry. One with its name writes down what it is told, for the real server.
  const manifest = {
    name: "native-preview",
    publisher: "TypeScriptTeam",
    version: "0.0.0",
    engines: { vscode: "^1.75.0" },
  };
  tools = makeProject({ corinna: false });
  tools.write({
    "package.json": { ...manifest, main: "main.js", activationEvents: [], files: ["main.js"] },
    "main.js": `exports.activate = () => ({
      registerContentMappers: (id, all) => require("node:fs").writeFileSync(${JSON.stringify(tools.path("told.json"))}, JSON.stringify([id, all])),
    });`,
  });
  await createVSIX({
    cwd: tools.dir,
    packagePath: tools.path("native.vsix"),
    dependencies: false,
    allowMissingRepository: true,
    skipLicense: true,
  });
  const packed = await run(
    "npm",
    ["run", "vsix", "--workspace=@corinna/editor", "--", "--out", tools.path("corinna.vsix")],
    { cwd: ROOT },
  );
  expect(packed.status, packed.output).toBe(0);
  vscode = await startVSCode(project.dir, [tools.path("corinna.vsix"), tools.path("native.vsix")]);
});

afterAll(async () => {
  await vscode?.stop();
  for (const each of [project, tools]) each?.remove();
});

const REAL_ERROR = expect.stringContaining("'balanse' does not exist");

test("a .cor file that is opened first has hover, completion and its own errors", async () => {
  await vscode.open("named.cor");
  await vscode.press("Control+Shift+m");
  await vscode.open("named.cor");
  await vscode.goTo(8, 14);
  await expect.poll(() => vscode.hover()).toContain("(field) Named.title: string As it is shown to customers.");

  await vscode.goTo(4, 15);
  await vscode.page.keyboard.insertText(" :rea");
  await expect.poll(() => vscode.problems()).toEqual([expect.stringContaining("[unknown_attribute]")]);
  await expect.poll(() => vscode.completions()).toContain("reader");
  await vscode.press("Enter");
  await expect.poll(() => vscode.problems()).toEqual([]);
});

test("a .ts file shows its one real error, and has hover and completion", async () => {
  await vscode.open("account.ts");
  await expect.poll(() => vscode.problems()).toEqual([REAL_ERROR]);
  await vscode.goTo(10, 14);
  await expect.poll(() => vscode.completions()).toContain("notes");
  await vscode.goTo(9, 7);
  await expect.poll(() => vscode.hover()).toContain("(field) Account.balance: number In cents.");
  // This is how docs/editor.png is made.
  if (process.env.SCREENSHOT) await vscode.page.screenshot({ path: process.env.SCREENSHOT });
});

test("a rename goes from either kind of file into the other", async () => {
  await vscode.goTo(14, 16);
  await vscode.rename("label");
  await expect.poll(() => project.read("named.cor")).toMatch(/field label: string[^]*return label\./);

  await vscode.open("named.cor");
  await vscode.goTo(3, 10);
  await vscode.rename("heading");
  await expect.poll(() => project.read("account.ts")).toContain('{ heading: "Savings"');
  await expect.poll(() => vscode.problems()).toEqual([REAL_ERROR]);
});

test("the extension tells the plugin the new name, so only a field that it would hide is spelt out", async () => {
  await vscode.open("account.ts");
  await vscode.goTo(8, 13);
  await expect.poll(() => vscode.hover()).toContain("cents: number");
  await vscode.rename("balance");
  // VS Code saves after a rename only if that changes several files.
  const saved = () => vscode.press("Control+s").then(() => project.read("account.ts"));
  await expect.poll(saved).toMatch(/this\.#balance \+= balance;\s+return notes\.length;/);
});

test("the mapper that it registers serves TypeScript 7 a file outside any project", async () => {
  const [contributorId, [{ extensions, inferredProjectContribution }]] = JSON.parse(tools.read("told.json"));
  const { manifest } = inferredProjectContribution;
  const text = "export class A { field n = 1; m() { return n.nope; } }";
  const loose = scratch({ "a.cor": text });
  const uri = pathToFileURL(loose.path("a.cor")).href;
  const server = spawn(process.execPath, [join(ROOT, "node_modules/typescript/bin/tsc"), "--lsp", "--stdio"], {
    cwd: loose.dir,
  });
  const connection = createMessageConnection(server.stdout, server.stdin);
  onTestFinished(() => {
    connection.dispose();
    server.stdin.end();
  });
  connection.onRequest(() => null);
  connection.listen();

  const rootUri = pathToFileURL(loose.dir).href;
  await connection.sendRequest("initialize", {
    processId: process.pid,
    rootUri,
    capabilities: {},
    initializationOptions: { runExternalCode: true },
  });
  await connection.sendNotification("initialized", {});
  const contribution = {
    contributorId,
    extensions,
    inferredProjectContribution: { manifest: { ...manifest, cwd: manifest.cwd.path } },
  };
  await connection.sendRequest("custom/setContentMapperContributions", {
    contributions: [contribution],
    openDocuments: [{ uri }],
  });
  await connection.sendNotification("textDocument/didOpen", {
    textDocument: { uri, languageId: "corinna", version: 1, text },
  });
  const { items } = await connection.sendRequest("textDocument/diagnostic", { textDocument: { uri } });
  expect(items.filter(({ severity }) => severity === 1).map(({ code }) => code)).toEqual([2339]);
});
