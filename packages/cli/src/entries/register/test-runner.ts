// What the loader needs only for a file with tests, or under coverage.
export { forTestRunner } from "../../node/test-runner.ts";
