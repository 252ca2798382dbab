import { setTimeout as sleep } from "node:timers/promises";

/** Calls `check` until it returns something truthy without throwing, and gives that. */
export async function poll(check, { timeout = 60_000, interval = 50 } = {}) {
  const deadline = Date.now() + timeout;
  for (;;) {
    let cause;
    try {
      const result = await check();
      if (result) return result;
    } catch (error) {
      cause = error;
    }
    if (Date.now() > deadline) throw new Error(`Still not true after ${timeout} ms: ${check}`, { cause });
    await sleep(interval);
  }
}
