// Compiles what the benchmarks of emitted code run.
import { mkdirSync, writeFileSync } from "node:fs";
import { compile } from "../dist/index.mjs";

const OUTPUT = new URL("dist/", import.meta.url);
const RUNTIME = new URL("../dist/runtime.mjs", import.meta.url).href;

export async function loadSource(source, name) {
  const file = new URL(`${name}.js`, OUTPUT);
  mkdirSync(OUTPUT, { recursive: true });
  writeFileSync(file, compile(source, { filename: `${name}.js`, runtime: RUNTIME }).code);
  return import(file);
}

/** A loop of its own for each class, so that no call site sees two. Its results go where they cannot be optimized away. */
export function loopOver(Class, { setUp = "", work }) {
  const body = `const kept = (globalThis.kept = new Array(64).fill(null)); ${setUp};
    return (count) => { for (let i = 0; i < count; i++) kept[i & 63] = ${work}; }; // ${Class.name} ${Math.random()}`;
  const loop = new Function("Class", body)(Class);
  // Many short calls get the whole function compiled, and not only its running loop.
  for (let call = 0; call < 300; call++) loop(300);
  return loop;
}
