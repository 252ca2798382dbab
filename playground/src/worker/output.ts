// Sends lines to the page. A flood would freeze it, so past a limit only the latest lines go, a few times a second.
import type { Line, Message } from "./protocol.ts";

const MOST_AT_ONCE = { lines: 1000, errors: 100 };
const LATEST_LINES = 20;
const MILLISECONDS_BETWEEN = 250;
const LONGEST_LINE = 10_000;

// Taken now, since the program's timers are watched, and it may replace a global.
const { postMessage, setTimeout } = globalThis as unknown as Window;
const { now } = Date;

const sent = { lines: 0, errors: 0 };
const held: Line[] = [];
let skipped = 0;
let heldSince = 0;

export function post(message: Message): void {
  postMessage(message);
}

export function print({ kind, text, stack }: Line): void {
  const rest = text.length - LONGEST_LINE;
  const line = { kind, stack, text: rest > 0 ? `${text.slice(0, LONGEST_LINE)}… ${rest} more characters` : text };
  const group = kind === "error" || stack ? "errors" : "lines";
  if (++sent[group] <= MOST_AT_ONCE[group]) {
    flush();
    return post({ type: "line", line });
  }
  if (held.push(line) === 1) {
    heldSince = now();
    setTimeout(flush, MILLISECONDS_BETWEEN);
  }
  if (held.length > LATEST_LINES) {
    held.shift();
    skipped++;
  }
  // A loop that never ends lets no timer run.
  if (now() - heldSince > MILLISECONDS_BETWEEN) flush();
}

export function flush(): void {
  const text = skipped === 1 ? "1 line is not shown." : `${skipped} lines are not shown.`;
  if (skipped > 0) post({ type: "line", line: { kind: "note", text } });
  for (const line of held.splice(0)) post({ type: "line", line });
  skipped = 0;
}
