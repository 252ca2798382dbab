// Talks to a real tsserver as an editor does. A place is a piece of a file's text, with ¦ for the cursor.
import { spawn } from "node:child_process";
import { join, relative } from "node:path";
import { createInterface } from "node:readline";
import { ROOT } from "../../../../test/support/index.js";

const TYPESCRIPT_5 = join(ROOT, "test/typescript-eslint/node_modules/typescript");

const PREFERENCES = {
  includeCompletionsForModuleExports: true,
  includeCompletionsWithInsertText: true,
  providePrefixAndSuffixTextForRename: true,
  allowRenameOfImportPath: true,
  includeInlayParameterNameHints: "all",
  includeInlayPropertyDeclarationTypeHints: true,
  includeInlayFunctionLikeReturnTypeHints: true,
};

export class Editor {
  /** The text of each open file. */
  texts = {};
  #project;
  #server;
  #waiting = new Map();
  #seq = 0;

  /** `plugins` are loaded for every project, as an extension's are. */
  constructor(project, { typescript = TYPESCRIPT_5, plugins = [], flags = [] } = {}) {
    this.#project = project;
    const global = plugins.length > 0 ? ["--globalPlugins", plugins.join()] : [];
    const args = ["--disableAutomaticTypingAcquisition", "--pluginProbeLocations", project.dir, ...global, ...flags];
    this.#server = spawn(process.execPath, [join(typescript, "lib/tsserver.js"), ...args], {
      stdio: ["pipe", "pipe", "inherit"],
    });
    createInterface({ input: this.#server.stdout }).on("line", (line) => {
      const message = line.startsWith("{") && JSON.parse(line);
      if (message.type === "response") this.#waiting.get(message.request_seq)(message);
    });
    const formatOptions = { indentSize: 2, tabSize: 2, convertTabsToSpaces: true, newLineCharacter: "\n" };
    this.ask("configure", { preferences: PREFERENCES, formatOptions });
  }

  get pid() {
    return this.#server.pid;
  }

  close() {
    this.#server.kill();
  }

  ask(command, args) {
    this.#server.stdin.write(`${JSON.stringify({ type: "request", seq: ++this.#seq, command, arguments: args })}\n`);
    return new Promise((resolve, reject) => {
      this.#waiting.set(this.#seq, ({ success, body, message }) =>
        success || message === "No content available." ? resolve(body) : reject(new Error(message)),
      );
    });
  }

  file(name) {
    return { file: this.#project.path(name) };
  }

  nameOf(path) {
    return relative(this.#project.dir, path);
  }

  async open(...names) {
    for (const name of names) this.texts[name] = this.#project.read(name);
    await this.ask("updateOpen", {
      openFiles: names.map((name) => ({ ...this.file(name), fileContent: this.texts[name] })),
    });
  }

  /** Replaces a file's text, and gives the place of the ¦ in it. */
  async type(name, marked) {
    const [old, text] = [this.texts[name], marked.replace("¦", "")];
    if (text !== old) {
      const textChanges = [{ start: locationAt(old, 0), end: locationAt(old, old.length), newText: text }];
      this.texts[name] = text;
      await this.ask("updateOpen", { changedFiles: [{ fileName: this.#project.path(name), textChanges }] });
    }
    return { ...this.file(name), ...locationAt(text, Math.max(0, marked.indexOf("¦"))) };
  }

  at(name, snippet) {
    const start = this.texts[name].indexOf(snippet.replace("¦", ""));
    if (start < 0) throw new Error(`${name} has no ${snippet}`);
    return { ...this.file(name), ...locationAt(this.texts[name], start + snippet.indexOf("¦")) };
  }

  textAt(name, { start, end }) {
    return this.texts[name].slice(offsetAt(this.texts[name], start), offsetAt(this.texts[name], end));
  }

  /** As `name: the line's text`. */
  lineAt({ file, start }) {
    const name = this.nameOf(file);
    return `${name}: ${this.texts[name]?.split("\n")[start.line - 1].trim()}`;
  }

  async apply(changes) {
    for (const { fileName, textChanges } of changes) {
      const name = this.nameOf(fileName);
      const old = this.texts[name];
      const edits = textChanges.map(({ start, end, newText }) => [offsetAt(old, start), offsetAt(old, end), newText]);
      const splice = (text, [start, end, put]) => text.slice(0, start) + put + text.slice(end);
      await this.type(name, edits.sort((a, b) => a[0] - b[0]).reduceRight(splice, old));
    }
  }

  async diagnostics(name) {
    const lists = [];
    for (const kind of ["syntactic", "semantic"]) lists.push(await this.ask(`${kind}DiagnosticsSync`, this.file(name)));
    return lists.flat();
  }

  /** As `name «the marked text» code message`. */
  async problems(...names) {
    const found = [];
    for (const name of names.length > 0 ? names : Object.keys(this.texts)) {
      for (const each of await this.diagnostics(name))
        found.push(`${name} «${this.textAt(name, each)}» ${each.code} ${each.text}`);
    }
    return found;
  }

  async entries(place) {
    return (await this.ask("completionInfo", place))?.entries ?? [];
  }

  /** Without those that would add an import. */
  async completions(place) {
    return (await this.entries(place)).filter(({ hasAction }) => !hasAction).map(({ name }) => name);
  }

  async details(place, wanted) {
    const entry = (await this.entries(place)).find(({ name }) => name === wanted);
    if (!entry) throw new Error(`${wanted} is not offered`);
    const { name, source, data } = entry;
    return (await this.ask("completionEntryDetails", { ...place, entryNames: [{ name, source, data }] }))[0];
  }

  async hover(place) {
    const info = await this.ask("quickinfo", place);
    return info ? `${info.displayString} ${info.documentation}`.replace(/\s+/g, " ").trim() : "";
  }

  /** Like our extension for VS Code, it announces the new name, unless `isAnnounced` is false. */
  async rename(place, newName, isAnnounced = true) {
    const text = this.texts[this.nameOf(place.file)];
    const offset = offsetAt(text, place);
    const from = /[\w$]*$/.exec(text.slice(0, offset))[0] + /^[\w$]*/.exec(text.slice(offset))[0];
    const configuration = { rename: { from, to: newName } };
    if (isAnnounced) await this.ask("configurePlugin", { pluginName: "corinna/typescript", configuration });
    const { info, locs } = await this.ask("rename", place);
    if (!info.canRename) throw new Error(info.localizedErrorMessage);
    const toChange = ({ start, end, prefixText = "", suffixText = "" }) => ({
      start,
      end,
      newText: prefixText + newName + suffixText,
    });
    await this.apply(locs.map(({ file, locs }) => ({ fileName: file, textChanges: locs.map(toChange) })));
  }

  /** For the first of a file's diagnostics. Like VS Code, it asks only at a code that the server says it can fix. */
  async fixes(name) {
    const [{ start, end, code }] = await this.diagnostics(name);
    if (!(await this.ask("getSupportedCodeFixes")).includes(String(code))) return [];
    return this.ask("getCodeFixes", { ...this.file(name), ...rangeOf(start, end), errorCodes: [code] });
  }
}

export function rangeOf(start, end) {
  return { startLine: start.line, startOffset: start.offset, endLine: end.line, endOffset: end.offset };
}

function locationAt(text, offset) {
  const lines = text.slice(0, offset).split("\n");
  return { line: lines.length, offset: lines.at(-1).length + 1 };
}

function offsetAt(text, { line, offset }) {
  return text.split("\n", line - 1).reduce((sum, each) => sum + each.length + 1, offset - 1);
}
