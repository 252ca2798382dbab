// This package ships the very files that the root ships as `corinna/runtime` and `corinna/testing`.
import { cpSync, readdirSync, rmSync } from "node:fs";

const dist = new URL("../../../dist/", import.meta.url);
const lib = new URL("../lib/", import.meta.url);

rmSync(lib, { recursive: true, force: true });
for (const name of readdirSync(dist).filter((each) => /^(?:runtime|testing)(?:\.|$)/.test(each))) {
  cpSync(new URL(name, dist), new URL(name, lib), { recursive: true });
}
