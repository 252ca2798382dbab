import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { isPath, nodesChoice, secondChoice } from "../resolver.ts";
import type { Request } from "../resolver.ts";

export interface Resolution {
  file: string | undefined;
  /** Plain Node finds it too. */
  isNodes: boolean;
  tried: Set<string>;
}

/** Remembers answers for the length of one build, in which most files ask for the same few packages. */
export class Resolutions {
  readonly #answers = new Map<string, Resolution>();
  readonly #scopes = new Map<string, string>();

  of(name: string, from: string, by: Request["by"]): Resolution {
    const folder = isPath(name) ? from : this.#scopeOf(from);
    const key = [name, folder, by].join("\0");
    if (!this.#answers.has(key)) {
      const request = { name, folder, by, tried: new Set<string>() };
      const file = nodesChoice(request);
      this.#answers.set(key, {
        file: file ?? secondChoice(request),
        isNodes: file !== undefined,
        tried: request.tried,
      });
    }
    return this.#answers.get(key)!;
  }

  /** The nearest folder that has a say in what a package's name means. */
  #scopeOf(folder: string): string {
    if (!this.#scopes.has(folder)) {
      const hasSay = ["package.json", "node_modules"].some((name) => existsSync(join(folder, name)));
      this.#scopes.set(folder, hasSay || folder === dirname(folder) ? folder : this.#scopeOf(dirname(folder)));
    }
    return this.#scopes.get(folder)!;
  }
}
