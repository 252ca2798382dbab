// Talks to TypeScript 7's real language server, with our content mapper, for the tests of one file.
import { spawn } from "node:child_process";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect } from "vitest";
import { createMessageConnection } from "vscode-jsonrpc/node";
import { makeTypedProject } from "./support.js";

export function useLanguageServer(files) {
  let project, server, connection;
  let version = 0;
  const texts = { ...files };
  const uriOf = (name) => pathToFileURL(project.path(name)).href;
  const request = (method, params) => connection.sendRequest(method, params);

  beforeAll(async () => {
    const compilerOptions = {
      strict: true,
      noEmit: true,
      module: "preserve",
      lib: ["esnext"],
      types: [],
      noUnusedLocals: true,
    };
    project = makeTypedProject({
      files: { ...files, "tsconfig.json": { compilerOptions, contentMappers: [{ package: "corinna" }] } },
    });
    server = spawn(project.path("node_modules/.bin/tsc"), ["--lsp", "--stdio"], { cwd: project.dir });
    connection = createMessageConnection(server.stdout, server.stdin);
    connection.onRequest(() => null);
    connection.listen();
    await request("initialize", {
      processId: process.pid,
      rootUri: pathToFileURL(project.dir).href,
      capabilities: { textDocument: { completion: { completionItem: { commitCharactersSupport: true } } } },
      initializationOptions: { runExternalCode: true },
    });
    await connection.sendNotification("initialized", {});
    for (const [name, text] of Object.entries(files).toReversed()) {
      const textDocument = { uri: uriOf(name), languageId: "typescript", version, text };
      await connection.sendNotification("textDocument/didOpen", { textDocument });
    }
  });

  afterAll(async () => {
    await connection.sendRequest("shutdown");
    await connection.sendNotification("exit");
    connection.dispose();
    server.kill();
    project.remove();
  });

  async function setText(name, text) {
    texts[name] = text;
    const textDocument = { uri: uriOf(name), version: ++version };
    await connection.sendNotification("textDocument/didChange", { textDocument, contentChanges: [{ text }] });
  }

  function askAt(method, name, offset, more) {
    const lines = texts[name].slice(0, offset).split("\n");
    const position = { line: lines.length - 1, character: lines.at(-1).length };
    return request(`textDocument/${method}`, { textDocument: { uri: uriOf(name) }, position, ...more });
  }

  /** Asks at the `|` in a snippet of the file. */
  function ask(method, name, snippet, more) {
    const start = texts[name].indexOf(snippet.replace("|", ""));
    expect(start, snippet).toBeGreaterThanOrEqual(0);
    return askAt(method, name, start + snippet.indexOf("|"), more);
  }

  return { uriOf, request, setText, ask, askAt };
}
