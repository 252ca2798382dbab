import { join } from "node:path";
import { ROOT } from "../support/index.js";
import { testClassParameters } from "./parameters.js";

testClassParameters(join(ROOT, "node_modules/typescript"));
