import { expect, onTestFinished } from "vitest";

/** Runs a command that must succeed, and gives what it printed. */
export async function succeed(project, command, ...args) {
  const { status, output } = await project.run(command, args);
  expect(status, output).toBe(0);
  return output.trim();
}

/** Runs a command that must fail, and gives what it printed. */
export async function fail(project, command, ...args) {
  const { status, output } = await project.run(command, args);
  expect(status, output).not.toBe(0);
  return output;
}

/** Starts a command that runs as long as the test. */
export function keepRunning(project, command, args, options) {
  const running = project.start(command, args, options);
  onTestFinished(() => running.stop());
  return running;
}
