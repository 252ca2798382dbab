import { watch } from "node:fs";
import type { FSWatcher } from "node:fs";

/** Editors save in several steps. */
const SETTLE_MS = 40;

/** Calls `onChange` once soon after any number of changes in some folders. */
export class FolderWatcher {
  readonly #onChange: () => void;
  #watchers: FSWatcher[] = [];
  #isScheduled = false;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  readonly schedule = (): void => {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    setTimeout(() => {
      this.#isScheduled = false;
      this.#onChange();
    }, SETTLE_MS);
  };

  /** One watcher for each folder, made anew each time: Node 20's recursive one loses files that are replaced. */
  watchOnly(folders: Iterable<string>): void {
    const previous = this.#watchers;
    this.#watchers = [];
    try {
      for (const folder of folders) this.#add(folder);
    } finally {
      for (const watcher of previous) watcher.close();
    }
  }

  #add(folder: string): void {
    try {
      this.#watchers.push(watch(folder, this.schedule).on("error", this.schedule));
    } catch (error) {
      if (!["ENOENT", "EACCES", "EPERM"].includes((error as NodeJS.ErrnoException).code!)) throw error;
    }
  }
}
