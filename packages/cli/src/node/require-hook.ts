import { dirname, resolve } from "node:path";
import { builtFile } from "@corinna/host/built-files";
import { isPath, secondChoice } from "../resolver.ts";
import { internals } from "./internals.ts";
import { compilingLoader } from "./require-load.ts";

export function hookRequire(): void {
  const { _extensions: loaders, _resolveFilename: resolveFilename } = internals;

  internals._resolveFilename = function (request, parent, ...rest) {
    try {
      return resolveFilename.call(this, request, parent, ...rest);
    } catch (error) {
      // A program may be run where Corinna is not installed.
      if (/^corinna\/runtime(?:\/\w+)?$/.test(request)) return builtFile("runtime.cjs");
      // Node's error has a path if it found the package, but not the file that its package.json names.
      const mayBeSource = isPath(request) || (error as NodeJS.ErrnoException).path !== undefined;
      const { paths = [dirname(parent?.filename ?? ".")] } = (rest[1] ?? {}) as { paths?: string[] };
      const folders = mayBeSource && Array.isArray(paths) ? paths : [];
      const file = folders
        .map((each) => secondChoice({ name: request, folder: resolve(each), by: "require" }))
        .find(Boolean);
      if (!file) throw error;
      return file;
    }
  };

  // Node gives this loader every extension that has none of its own.
  loaders[".js"] = compilingLoader(loaders[".js"]!);
}
