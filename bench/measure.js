const ROUNDS = 21;
const TARGET_MS = 12;

function time(run, count) {
  const start = performance.now();
  run(count);
  return performance.now() - start;
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/**
 * Times two functions that each do their work `count` times. They alternate, so a slow moment of the machine hits both.
 * Gives each one's median in nanoseconds, and the median of the rounds' ratios.
 */
export function compare(ours, theirs, rounds = ROUNDS) {
  let count = 1;
  // Growing the count also warms both up, and gets them compiled whole and not only inside a running loop.
  for (let calls = 0; calls < 2000; calls++) {
    const elapsed = Math.min(time(ours, count), time(theirs, count));
    if (elapsed >= TARGET_MS && calls >= 5) break;
    if (elapsed < TARGET_MS) count = Math.ceil(count * 1.2);
  }
  const pairs = Array.from({ length: rounds }, (_, round) =>
    round % 2 ? [time(ours, count), time(theirs, count)] : [time(theirs, count), time(ours, count)].reverse(),
  );
  const nanoseconds = (side) => (median(pairs.map((pair) => pair[side])) * 1e6) / count;
  return { ours: nanoseconds(0), theirs: nanoseconds(1), ratio: median(pairs.map(([a, b]) => a / b)) };
}

export function duration(nanoseconds) {
  return nanoseconds < 1e5 ? `${nanoseconds.toFixed(1)} ns` : `${(nanoseconds / 1e6).toFixed(1)} ms`;
}

/** A row of the report, from what `compare` gives. */
export function ratioRow(name, against, limit, { ours, theirs, ratio }, format = duration) {
  const figure = `${ratio.toFixed(2)}x (${format(ours)} / ${format(theirs)})`;
  return { name, against, figure, target: limit && `${limit}x`, isMet: Number(ratio.toFixed(2)) <= limit };
}
