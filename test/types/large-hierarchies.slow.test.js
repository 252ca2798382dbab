import { join } from "node:path";
import { ROOT } from "../support/index.js";
import { LARGE_HIERARCHIES } from "./large-hierarchies.js";
import { testTwins } from "./twins.js";

testTwins(join(ROOT, "node_modules/typescript"), LARGE_HIERARCHIES);
