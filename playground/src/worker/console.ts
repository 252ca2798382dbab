// A console that prints values as Node does, with Node's own inspector.
import { formatWithOptions, inspect } from "node-inspect-extracted";
import type { InspectOptions } from "node-inspect-extracted";
import { flush, post, print } from "./output.ts";
import type { Line } from "./protocol.ts";

const OPTIONS: InspectOptions = { depth: 4 };

export function format(...values: unknown[]): string {
  try {
    return formatWithOptions(OPTIONS, ...values);
  } catch (error) {
    return `[A value that cannot be shown: ${error}]`;
  }
}

function inspectAs<Value>(
  prototype: Value,
  value: (this: Value, depth: number, options: InspectOptions) => unknown,
): void {
  Object.defineProperty(prototype, Symbol.for("nodejs.util.inspect.custom"), {
    value,
    configurable: true,
    writable: true,
  });
}

/** Where the inspector lacks Node's internals, it would print something false. */
function mendInspector(): void {
  // A stack names places in code that the user never sees, so the page shows the source's line instead.
  inspectAs(Error.prototype, function (depth, options) {
    const keys = new Set([...Object.keys(this), "cause", "errors", "error", "suppressed"]);
    const details = [...keys].filter((key) => Object.hasOwn(this, key) && key !== "name" && key !== "message");
    const name = this.name === "Error" ? this.constructor.name || this.name : this.name;
    const head = this.message ? `${name}: ${this.message}` : name;
    if (details.length === 0 || depth < 0) return head;
    const values = Object.fromEntries(details.map((key) => [key, Reflect.get(this, key)]));
    return `${head} ${inspect(values, { ...options, depth })}`;
  });
  inspectAs(Promise.prototype, () => "Promise { <await it to see its value> }");
  for (const iterator of [new Map().keys(), new Set().keys()]) {
    inspectAs(
      Object.getPrototypeOf(iterator),
      () => `[${Reflect.get(iterator, Symbol.toStringTag)}] { <spread it to see its items> }`,
    );
  }
  inspectAs(URL.prototype, function () {
    return `URL { href: ${inspect(this.href)} }`;
  });
  for (const { name, prototype } of [URLSearchParams, Headers]) {
    inspectAs(prototype, function () {
      return `${name} ${inspect([...this])}`;
    });
  }
}

export function installConsole(): void {
  mendInspector();
  let indent = "";
  const counts = new Map<string, number>();
  const starts = new Map<string, number>();

  const printer =
    (kind: Line["kind"]) =>
    (...values: unknown[]): void => {
      const stack = values.find((value) => value instanceof Error)?.stack;
      print({ kind, text: format(...values).replace(/^/gm, indent), stack });
    };
  const [log, warn, error] = [printer("log"), printer("warning"), printer("error")];
  const group = (...values: unknown[]): void => {
    if (values.length > 0) log(...values);
    indent += "  ";
  };
  const timeLog = (label = "default", ...values: unknown[]): void => {
    if (starts.has(label)) log("%s: %sms", label, (performance.now() - starts.get(label)!).toFixed(1), ...values);
    else warn("There is no timer %o.", label);
  };

  Object.assign(console, {
    log,
    info: log,
    debug: log,
    trace: log,
    warn,
    error,
    table: (rows: unknown) => log(rows),
    dir: (value: unknown, options?: InspectOptions) =>
      log("%s", inspect(value, { ...OPTIONS, ...options, colors: false })),
    assert: (holds: unknown, ...values: unknown[]) => {
      if (!holds) error("%s", values.length > 0 ? `Assertion failed: ${format(...values)}` : "Assertion failed");
    },
    group,
    groupCollapsed: group,
    groupEnd: () => void (indent = indent.slice(2)),
    count: (label = "default") => log("%s: %d", label, counts.set(label, (counts.get(label) ?? 0) + 1).get(label)),
    countReset: (label = "default") => void counts.delete(label),
    time: (label = "default") => void starts.set(label, performance.now()),
    timeLog,
    timeEnd: (label = "default") => void (timeLog(label), starts.delete(label)),
    clear: () => (flush(), post({ type: "clear" })),
  });
}
