export interface Message {
  kind: "log" | "warning" | "error";
  text: string;
}

/** Runs a program inside the worker. It gets there as text, so it can use nothing from outside itself. */
export function runProgram(runtime: string, program: string): void {
  const MOST_LINES = 1000;
  let lines = 0;

  function post(kind: Message["kind"], text: string): void {
    if (++lines <= MOST_LINES) postMessage({ kind, text: text.slice(0, 10_000) });
    else if (lines === MOST_LINES + 1) postMessage({ kind: "warning", text: "Further output is not shown." });
  }

  function show(value: unknown, depth: number): string {
    if (typeof value === "string") return depth > 0 ? JSON.stringify(value) : value;
    if (typeof value === "function") return `[function ${value.name}]`;
    if (typeof value !== "object" || value === null) return String(value);
    if (value instanceof Error) return `${value}${"code" in value ? ` [${value.code}]` : ""}`;
    if (value instanceof Date || value instanceof RegExp) return String(value);
    if (depth > 3) return "…";
    const inner = (item: unknown): string => show(item, depth + 1);
    const name = value.constructor && value.constructor !== Object ? `${value.constructor.name} ` : "";
    if (Array.isArray(value)) return `[${value.map(inner).join(", ")}]`;
    if (value instanceof Map || value instanceof Set) return name + inner([...value]);
    const data = "toJSON" in value && typeof value.toJSON === "function" ? value.toJSON() : value;
    const entries = Object.entries(data ?? {}).map(([key, item]) => `${key}: ${inner(item)}`);
    return entries.length > 0 ? `${name}{ ${entries.join(", ")} }` : `${name}{}`;
  }

  const printer =
    (kind: Message["kind"]) =>
    (...values: unknown[]) => {
      const [first = "", ...rest] = values.map((value) => show(value, 0));
      const start = typeof values[0] === "string" ? first.replace(/%[sdifoO]/g, (mark) => rest.shift() ?? mark) : first;
      post(kind, [start, ...rest].join(" "));
    };
  for (const name of ["log", "info", "debug", "dir", "table"] as const) console[name] = printer("log");
  console.warn = printer("warning");
  console.error = printer("error");
  console.assert = (holds, ...values) => holds || printer("error")("Assertion failed", ...values);
  addEventListener("error", (event) => printer("error")(event.error));
  addEventListener("unhandledrejection", (event) => printer("error")(event.reason));

  const exports = {};
  new Function("exports", runtime)(exports);
  const require = (name: string): object => {
    if (name === "corinna/runtime") return exports;
    throw new Error(`The playground has no module "${name}". It can import only "corinna/runtime".`);
  };
  try {
    new Function("require", "exports", `return (async () => {${program}\n})()`)(require, {});
  } catch (error) {
    // Only a syntax error gets here: the program's own errors reject its promise.
    post("error", `${error}. The playground runs only syntax that this browser has, which may leave out decorators.`);
  }
}
