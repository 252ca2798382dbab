import type { Options } from "@corinna/compiler";
import { cacheKey } from "@corinna/host";
import type { DecidingFiles } from "@corinna/host";
import { resolve, sep } from "node:path";
import type { ViteDevServer } from "vite";
import { whenItAppears } from "../missing-files.ts";

/**
 * Treats a module as edited when its settings change. In the dev server `addWatchFile` would make an import of each
 * config, which fails for one that does not exist yet, and reloads the page whenever a package is installed.
 */
export class ConfigWatcher {
  readonly #watcher: ViteDevServer["watcher"];
  readonly #root: string;
  readonly #options: Options;
  readonly #dependents = new Map<string, Set<string>>();
  readonly #stops: (() => void)[] = [];
  readonly #keys = new Map<string, string>();

  constructor({ watcher, config }: ViteDevServer, options: Options) {
    this.#watcher = watcher;
    this.#root = resolve(config.root) + sep;
    this.#options = options;
    watcher.on("all", (_event, file) => this.#changed(resolve(file)));
  }

  watch(path: string, { found, missing }: DecidingFiles): void {
    this.#keys.set(path, this.#keyOf(path));
    for (const file of [...found, ...missing]) {
      if (!this.#dependents.has(file)) {
        this.#dependents.set(file, new Set());
        // Vite watches all that is under its root.
        if (!file.startsWith(this.#root)) this.#watchOutside(file, found.includes(file));
      }
      this.#dependents.get(file)!.add(path);
    }
  }

  close(): void {
    for (const stop of this.#stops.splice(0)) stop();
  }

  #watchOutside(file: string, exists: boolean): void {
    if (exists) this.#watcher.add(file);
    else this.#stops.push(whenItAppears(file, () => (this.#watcher.add(file), this.#changed(file))));
  }

  #changed(file: string): void {
    for (const path of this.#dependents.get(file) ?? []) {
      // What is no config is the target of a link.
      if (file.endsWith(".json") && this.#keys.get(path) === this.#keyOf(path)) continue;
      this.#keys.delete(path);
      this.#watcher.emit("change", path);
    }
  }

  #keyOf(path: string): string {
    try {
      return cacheKey(path, this.#options);
    } catch (error) {
      return String(error);
    }
  }
}
