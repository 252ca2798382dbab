// Runs one program, which comes as the first message. As in Node, an error that nothing catches ends it.
import { format, installConsole } from "./console.ts";
import { flush, post } from "./output.ts";
import { moduleUrl, NOTE_THROW, PROGRAM } from "./protocol.ts";
import { watchTimers } from "./timers.ts";

const MISSING_GLOBALS: [RegExp, string][] = [
  [
    /^(?:process|Buffer|require|module|exports|global|setImmediate|__dirname|__filename) /,
    "The playground runs an ES module in a browser, which has none of Node's globals.",
  ],
  [/^(?:document|window|alert|localStorage) /, "The playground runs a program in a worker, which has no page."],
];

let lastThrow: { value: unknown; stack?: string } | undefined;
let hasFailed = false;

function fail(value: unknown): void {
  if (hasFailed) return;
  hasFailed = true;
  const noted = Object.is(lastThrow?.value, value) ? lastThrow?.stack : undefined;
  const stack = (value instanceof Error && value.stack) || noted;
  const reason = value instanceof ReferenceError && MISSING_GLOBALS.find(([names]) => names.test(value.message))?.[1];
  flush();
  post({
    type: "uncaught",
    line: { kind: "error", text: `Uncaught ${format(value)}${reason ? `\n${reason}` : ""}`, stack },
  });
}

Object.defineProperty(globalThis, NOTE_THROW, {
  value(value: unknown) {
    if (!lastThrow || !Object.is(lastThrow.value, value)) lastThrow = { value, stack: new Error().stack };
    return value;
  },
});

// The runtime's frames come first, and must not crowd out the program's.
Object.assign(Error, { stackTraceLimit: 50 });
// The keys that Node 20 has, for a browser without `using`.
for (const name of ["dispose", "asyncDispose"]) {
  if (!(name in Symbol)) Object.defineProperty(Symbol, name, { value: Symbol.for(`Symbol.${name}`) });
}
// A bare "Failed to fetch" would look like the server's fault.
globalThis.fetch = async () => {
  throw new TypeError("The playground gives a program no network, so it cannot fetch.");
};

installConsole();
addEventListener("error", (event) => (event.preventDefault(), fail(event.error)));
addEventListener("unhandledrejection", (event) => (event.preventDefault(), fail(event.reason)));
addEventListener(
  "message",
  ({ data }: MessageEvent<string>) => {
    const onEvaluated = watchTimers((isBusy) => {
      flush();
      post({ type: isBusy ? "running" : "finished" });
    });
    import(moduleUrl(PROGRAM, data)).then(onEvaluated, fail);
  },
  { once: true },
);
