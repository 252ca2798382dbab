import { describe } from "vitest";
import { OLD_TYPESCRIPT } from "../../packages/cli/test/typed.js";
import { testAgreement } from "./agreement.js";
import { testClassParameters } from "./parameters.js";
import { testTwins } from "./twins.js";

describe("agreement", () => testAgreement(OLD_TYPESCRIPT));
describe("twins", () => testTwins(OLD_TYPESCRIPT));
describe("class parameters", () => testClassParameters(OLD_TYPESCRIPT));
