// Oxc and SWC recurse without a limit. Where one runs out of stack the process dies, and nothing can catch that.
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { JSX_FILE, TYPESCRIPT_FILE } from "../extensions.ts";
import type { SyntaxProblem } from "./syntax-error.ts";

/** Oxc needs up to 2 kB of stack for each level, and a thread has at least 1 MB. */
const SURELY_SAFE = 500;

const TOKEN = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"[^"\n]*"|'[^'\n]*'|[;}]\s*else\b|<\/|\/>|[\w$]+|\S/g;
const NESTING_WORD = /^(?:new|await|typeof|void|delete|yield|as|satisfies|in|instanceof|do|if|while|for|keyof)$/;

/** A call of `transformSync` in the package at `path`. */
export interface Trial {
  path: string;
  args: unknown[];
}

// On a thread with less stack than the real run has, be that on the main thread or in a loader's or test runner's.
const RUN_TRIAL = `
  const { Worker } = require("node:worker_threads");
  const workerData = JSON.parse(require("node:fs").readFileSync(0, "utf8"));
  const run = 'const { path, args } = require("node:worker_threads").workerData; require(path).transformSync(...args);';
  new Worker(run, { eval: true, workerData, resourceLimits: { stackSizeMb: 3 } });`;

function oxcTrial(code: string, filename: string): Trial {
  const lang = TYPESCRIPT_FILE.test(filename) ? (JSX_FILE.test(filename) ? "tsx" : "ts") : "jsx";
  const path = createRequire(import.meta.url).resolve("oxc-transform");
  return { path, args: ["trial", code, { lang, sourcemap: true }] };
}

/** Code that looks deep is first tried in a process of its own, so that none is refused which the parser can read. */
export function depthProblem(
  code: string,
  filename: string,
  trial: () => Trial = () => oxcTrial(code, filename),
): SyntaxProblem | undefined {
  const offset = deepPlace(code);
  if (offset === undefined) return undefined;
  // Under `corinna exec`, that variable would lead SWC back here.
  const { SWC_BINARY_PATH: _binding, ...env } = process.env;
  const { status, signal } = spawnSync(process.execPath, ["-e", RUN_TRIAL], { input: JSON.stringify(trial()), env });
  if (!signal && (status ?? 0) <= 1) return undefined;
  const message = "The code here nests or chains deeper than the parser can follow. Split it into smaller statements.";
  return { code: "too_large", message, offset };
}

/** Depth is taken as the operators since the last separator, summed over the open brackets. It errs on the deep side. */
function deepPlace(code: string): number | undefined {
  const outer: number[] = [];
  let depth = 0;
  for (const { 0: token, index } of code.matchAll(TOKEN)) {
    const first = token[0]!;
    if ("([{".includes(first)) outer.push(depth++);
    else if (")]}".includes(first)) depth = (outer.pop() ?? 0) + 1;
    else if (token === "," || token === ";") depth = (outer.at(-1) ?? -1) + 1;
    else if (token === "</" || token === "/>") depth -= token === "</" ? 3 : 1;
    else if (/^(?:const|let|var|function|export|import|return)$/.test(token)) depth = (outer.at(-1) ?? -1) + 1;
    else if (token.length === 1 ? !/[\w$]/.test(token) : NESTING_WORD.test(token)) depth++;
    if (depth > SURELY_SAFE) return index;
  }
  return undefined;
}
