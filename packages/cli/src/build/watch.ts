import { dirname, join } from "node:path";
import { decidingFiles } from "@corinna/host";
import { stampOf } from "@corinna/host/disk";
import { FolderWatcher } from "../folder-watcher.ts";
import { realPath } from "../paths.ts";
import { describeError } from "../report.ts";
import type { Builder } from "./builder.ts";
import { list } from "./folders.ts";
import type { Folders, Listing } from "./folders.ts";
import type { Outcome } from "./outcome.ts";

const POLL_MS = 250;

/**
 * Builds now and after each change, until the process is stopped. The folders of SRC are watched. The few other files
 * that matter are polled, since they may lie behind links, or in folders that do not exist yet.
 */
export function watch(
  folders: Folders,
  builder: Pick<Builder, "build" | "inputs">,
  report: (outcome: Outcome) => void,
  configPath?: string,
): void {
  let polled: [path: string, stamp: string][] = [];
  let lastFaults: string | undefined;

  const cycle = (): void => {
    try {
      const listing = list(folders.source, folders.out);
      watcher.watchOnly(listing.folders);
      polled = [...outsideInputs(folders, listing), configPath ?? []].flat().map(withStamp);
      const outcome = builder.build();
      // After a refusal, the stamps of the last build that was written are out of date.
      const inputs =
        outcome.obstacles.length > 0 ? outcome.obstacles.map(({ path }) => withStamp(path)) : builder.inputs();
      polled = [...new Map([...polled, ...inputs].map((each) => [each.join("\0"), each])).values()];
      const { compiled, copied, removed, errors, obstacles } = outcome;
      if (isNews(JSON.stringify([errors, obstacles])) || compiled + copied + removed > 0) report(outcome);
    } catch (error) {
      const text = describeError(error);
      if (isNews(text)) console.error(text);
    }
  };

  const isNews = (faults: string): boolean => lastFaults !== (lastFaults = faults);

  const watcher = new FolderWatcher(cycle);
  cycle();
  setInterval(() => polled.some(([path, stamp]) => stampOf(path) !== stamp) && watcher.schedule(), POLL_MS);
}

function withStamp(path: string): [string, string] {
  return [path, stampOf(path)];
}

/** What decides a build, and can change without an event in the folders of SRC. */
function outsideInputs({ source, root, out }: Folders, { folders, links }: Listing): string[] {
  const homes = new Set([root, ...folders, ...folders.map(realPath), ...links.map((link) => dirname(realPath(link)))]);
  const settings = [...homes].map((folder) => decidingFiles(join(folder, "file")));
  settings.push(decidingFiles(out, { isLowered: false }));
  return [source, ...links, ...settings.flatMap(({ found, missing }) => [...found, ...missing])];
}
