import { spawn } from "node:child_process";

/** The test runner's own settings would change how tools behave. */
function cleanEnvironment() {
  const isRunners = (name) => /^(?:VITEST|npm_|(?:NODE_ENV|NODE_PATH|NODE_OPTIONS|TEST|FORCE_COLOR)$)/.test(name);
  return { ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !isRunners(name))), NO_COLOR: "1" };
}

/**
 * Starts a command. `stdout`, `stderr` and `output` (both together) grow as it runs; `done` gives them with `status`
 * and `signal`; `stop()` ends it and waits.
 */
export function start(command, args = [], { env, input, ...options } = {}) {
  const child = spawn(command === "node" ? process.execPath : command, args, {
    ...options,
    env: { ...cleanEnvironment(), ...env },
  });
  const running = { child, stdout: "", stderr: "", output: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (text) => {
      running[name] += text;
      running.output += text;
    });
  }
  if (input !== undefined) child.stdin.end(input);
  running.done = new Promise((resolve, reject) => {
    child.on("error", reject).on("close", (status, signal) => {
      resolve({ status, signal, stdout: running.stdout, stderr: running.stderr, output: running.output });
    });
  });
  running.stop = (signal = "SIGTERM") => {
    child.kill(signal);
    return running.done;
  };
  return running;
}

/** Runs a command to its end, and gives `{ status, signal, stdout, stderr, output }`. A failure does not throw. */
export function run(command, args, options) {
  return start(command, args, { input: "", timeout: 110_000, ...options }).done;
}
