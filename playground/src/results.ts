// The Output pane: the compiler's problems, what the last run printed, and how that run stands.
import { button, element } from "./dom.ts";
import type { Line } from "./worker/protocol.ts";

export interface Entry extends Pick<Line, "kind" | "text"> {
  place?: { line: number; visit(): void };
}

const LABELS = {
  ready: "Press Run, or Ctrl+Enter",
  loading: "Loading SWC for the first run…",
  running: "Running…",
  finished: "Finished",
  stopped: "Stopped",
  failed: "Failed",
};
export type State = keyof typeof LABELS;

const MOST_ENTRIES = 2000;

const [status, log, entries] = [element("status"), element("log"), element("console")];
let state: State = "ready";
let isStale = false;
let pendingScroll: number | undefined;

/** Always as text: both the source and the program's output may come from someone else's link. */
function listItem({ kind, text, place }: Entry): HTMLLIElement {
  const item = Object.assign(document.createElement("li"), { className: kind });
  item.append(...(place ? [button(`Line ${place.line}`)] : []), text);
  // A drag that selects the message is no click on it.
  const isSelected = (): boolean => !getSelection()!.isCollapsed && item.contains(getSelection()!.anchorNode);
  if (place) item.onclick = () => isSelected() || place.visit();
  return item;
}

export function showProblems(problems: Entry[]): void {
  element("problems").replaceChildren(...problems.map(listItem));
}

/** Follows the output, unless the user has scrolled up. The layout is read once a frame, as there may be a flood. */
export function append(entry: Entry): void {
  if (pendingScroll === undefined) {
    const isAtEnd = log.scrollTop + log.clientHeight >= log.scrollHeight - 8;
    pendingScroll = requestAnimationFrame(() => {
      pendingScroll = undefined;
      if (!isAtEnd) return;
      // The error that ended a run may be taller than the pane, and its first line matters most.
      const last = entries.lastElementChild as HTMLElement | null;
      log.scrollTop = state === "failed" && last ? last.offsetTop - entries.offsetTop : log.scrollHeight;
    });
  }
  entries.append(listItem(entry));
  if (entries.childElementCount > MOST_ENTRIES) {
    entries.firstElementChild!.remove();
    entries.firstElementChild!.replaceWith(listItem({ kind: "note", text: "Earlier lines are not shown." }));
  }
}

export function clearConsole(): void {
  entries.replaceChildren();
}

export function setState(next: State): void {
  state = next;
  const stop = element<HTMLButtonElement>("stop");
  const isBusy = state === "loading" || state === "running";
  // A disabled button would drop the keyboard's place.
  if (!isBusy && document.activeElement === stop) element("run").focus();
  stop.disabled = !isBusy;
  status.dataset.state = state;
  showStatus();
}

/** Output is stale once the source is no longer the one that ran. */
export function setStale(next: boolean): void {
  isStale = next;
  showStatus();
}

function showStatus(): void {
  const looksStale = isStale && state !== "ready";
  const text = LABELS[state] + (looksStale ? " (the source has changed since)" : "");
  if (status.textContent !== text) status.textContent = text;
  element("results").classList.toggle("stale", looksStale);
}
