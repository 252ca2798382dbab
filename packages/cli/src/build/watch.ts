import { watch as watchFolder } from "node:fs";
import type { FSWatcher } from "node:fs";
import { basename, dirname } from "node:path";
import { ancestors } from "../paths.ts";
import { describeError } from "../report.ts";
import type { Builder, Outcome } from "./builder.ts";
import { list } from "./folders.ts";
import type { Folders } from "./folders.ts";

/** Editors save in several steps. */
const SETTLE_MS = 40;

/** Builds now and after each change, until the process is stopped. */
export function watch({ source, out }: Folders, builder: Builder, report: (outcome: Outcome) => void): void {
  let watchers: FSWatcher[] = [];
  let timer: NodeJS.Timeout | undefined;

  const schedule = (): void => {
    timer ??= setTimeout(() => cycle(() => builder.update()), SETTLE_MS);
  };

  // One watcher for each folder, made anew each time: Node 20's recursive one loses files that are replaced.
  const cycle = (build: () => Outcome | undefined): void => {
    const previous = watchers;
    timer = undefined;
    watchers = [];
    try {
      // Above the sources, only their settings matter, and the sources coming back after being removed.
      for (const path of ancestors(source).slice(0, -1)) {
        add(dirname(path), (name) => name === basename(path) || /^(?:package|tsconfig.*)\.json$/.test(name));
      }
      for (const folder of list(source, out).folders) add(folder, () => true);
      const outcome = build();
      if (outcome) report(outcome);
    } catch (error) {
      console.error(describeError(error));
    }
    for (const watcher of previous) watcher.close();
  };

  const add = (folder: string, matters: (name: string) => boolean): void => {
    try {
      const watcher = watchFolder(folder, (_event, name) => (name === null || matters(name)) && schedule());
      watchers.push(watcher.on("error", schedule));
    } catch (error) {
      if (!["ENOENT", "EACCES", "EPERM"].includes((error as NodeJS.ErrnoException).code!)) throw error;
    }
  };

  cycle(() => builder.build());
}
