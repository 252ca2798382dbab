import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../../../test/support/index.js";

const FOLDER = join(ROOT, "fixtures/run");

/** Every source file of the programs that run. */
export const FIXTURES = readdirSync(FOLDER, { recursive: true })
  .filter((name) => /\.(?:corx?|[cm]?[jt]sx?)$/.test(name))
  .sort()
  .map((name) => ({ name, source: readFileSync(join(FOLDER, name), "utf8") }));
