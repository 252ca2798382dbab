import { constants } from "node:os";
import type { ChildProcess } from "node:child_process";

const FORWARDED: NodeJS.Signals[] = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGUSR2"];

/** Hands our signals to the child, and ends as it does. Gives the exit status. */
export function standInFor(child: ChildProcess): Promise<number> {
  const forward = (signal: NodeJS.Signals): void => void child.kill(signal);
  for (const signal of FORWARDED) process.on(signal, forward);
  return new Promise((resolve, reject) => {
    child.on("error", reject).on("exit", (status, signal) => {
      for (const each of FORWARDED) process.off(each, forward);
      if (signal) process.kill(process.pid, signal);
      resolve(signal ? 128 + constants.signals[signal] : status!);
    });
  });
}
