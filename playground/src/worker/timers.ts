// A program has finished when its module has run and none of its timers is left.
const { setTimeout, setInterval, clearTimeout } = globalThis as unknown as Window;

/** Time for a rejection that nothing handles to be reported first. */
const SETTLING = 20;

/** Reports each change. Gives a function to call once the module has run. */
export function watchTimers(onChange: (isBusy: boolean) => void): () => void {
  const pending = new Set<number | "module">(["module"]);
  let isBusy = true;

  function report(): void {
    if (isBusy !== pending.size > 0) onChange((isBusy = !isBusy));
  }
  function end(id: number | "module"): void {
    if (pending.delete(id) && pending.size === 0) setTimeout(report, SETTLING);
  }
  const watched =
    (start: typeof setTimeout) =>
    (callback: (...values: unknown[]) => void, delay?: number, ...values: unknown[]): number => {
      const id = start(() => {
        if (start === setTimeout) end(id);
        callback(...values);
      }, delay);
      pending.add(id);
      report();
      return id;
    };
  const clear = (id: number): void => (clearTimeout(id), end(id));

  Object.assign(globalThis, {
    setTimeout: watched(setTimeout),
    setInterval: watched(setInterval),
    clearTimeout: clear,
    clearInterval: clear,
  });
  return () => end("module");
}
