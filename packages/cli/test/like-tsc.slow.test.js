import { join } from "node:path";
import { describe } from "vitest";
import { ROOT } from "../../../test/support/index.js";
import { testLikeTsc } from "./like-tsc.js";
import { OLD_TYPESCRIPT } from "./typed.js";

describe("on TypeScript 7", () => testLikeTsc(join(ROOT, "node_modules/typescript")));
describe("on TypeScript 5.9", () => testLikeTsc(OLD_TYPESCRIPT));
