import { BUILT_IN, NEW_KIND } from "./table.ts";
import type { HandlerTable } from "./table.ts";
import { readTemplate } from "./template.ts";
import type { Template } from "./template.ts";

/** The built-in `:via` operations, with the user's on top. */
export class Handlers {
  readonly kinds: string[];
  readonly #templates = new Map<string, Template>();

  /** The user's templates are all read now, so a bad one is found before any class needs it. */
  constructor(custom: HandlerTable = {}) {
    this.kinds = Object.keys({ ...BUILT_IN, ...custom });
    for (const [kind, operations] of Object.entries(custom)) {
      for (const [name, source] of Object.entries(operations)) {
        this.#templates.set(`${kind}.${name}`, readTemplate({ kind, name, source, isBuiltIn: false }));
      }
    }
  }

  find(kind: string, name: string): Template | undefined {
    const key = `${kind}.${name}`;
    const operations = Object.hasOwn(BUILT_IN, kind) ? BUILT_IN[kind]! : NEW_KIND;
    if (!this.#templates.has(key) && Object.hasOwn(operations, name)) {
      this.#templates.set(key, readTemplate({ kind, name, source: operations[name]!, isBuiltIn: true }));
    }
    return this.#templates.get(key);
  }
}
