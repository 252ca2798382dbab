import { dirname, join } from "node:path";
import { decidingFiles, INSTALLED_FILE, SOURCE_FILE } from "@corinna/host";
import { stampOf } from "@corinna/host/disk";
import { list } from "../build/folders.ts";
import { stampsFromNow } from "../build/stamp.ts";
import { TSCONFIG_FILE } from "../eject/tsconfig.ts";
import { FolderWatcher } from "../folder-watcher.ts";
import { ancestors } from "../paths.ts";
import { describeError } from "../report.ts";

/** Package managers write one of these in node_modules when they have installed something. */
const INSTALL_MARKS = [".package-lock.json", ".modules.yaml", ".yarn-integrity", ".yarn-state.yml"];

/**
 * Runs `check` now and after each change, until the process is stopped. It gives the files that it read. A change to
 * one of those counts, as does any change to the code and JSON under `tops` and the folders of the configs.
 */
export function watchProjects(tops: string[], check: () => Set<string>): void {
  let inputs: string[] = [];
  let stamps: Map<string, string> | undefined;

  /** Watches what may matter now, and gives the files among that. */
  const survey = (): string[] => {
    const homes = [
      ...new Set([...tops, ...inputs.filter((path) => TSCONFIG_FILE.test(path)).map((path) => dirname(path))]),
    ];
    const listings = homes.map((home) => list(home));
    const settings = homes.flatMap((home) => Object.values(decidingFiles(join(home, "file"))).flat() as string[]);
    const installs = ancestors(tops[0]!).flatMap((each) =>
      INSTALL_MARKS.map((name) => join(each, "node_modules", name)),
    );
    const others = [...inputs, ...settings, ...installs];
    watcher.watchOnly(new Set([...listings.flatMap(({ folders }) => folders), ...others.map((path) => dirname(path))]));
    const listed = listings
      .flatMap(({ files }) => files)
      .filter((path) => SOURCE_FILE.test(path) || path.endsWith(".json"));
    return [...new Set([...listed, ...others])];
  };

  const cycle = (): void => {
    const files = survey();
    if (stamps?.size === files.length && files.every((path) => stamps!.get(path) === stampOf(path))) return;
    if (stamps) console.log("\nChecking again.");
    const before = new Map(files.map((path) => [path, stampOf(path)]));
    const stampAsRead = stampsFromNow();
    try {
      inputs = [...check()].filter((path) => !INSTALLED_FILE.test(path));
    } catch (error) {
      console.error(describeError(error));
    }
    // What changed during the check must not pass for what was checked.
    stamps = new Map(survey().map((path) => [path, before.get(path) ?? stampAsRead(path)]));
    for (const [path, stamp] of before) if (stamp !== stampOf(path)) stamps.set(path, stamp);
    watcher.schedule();
  };

  const watcher: FolderWatcher = new FolderWatcher(cycle);
  cycle();
}
