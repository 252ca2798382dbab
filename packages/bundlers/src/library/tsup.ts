import type { Options } from "@corinna/compiler";
import { HostError } from "@corinna/host";
import type { Plugin } from "esbuild";
import { globSync } from "tinyglobby";
import { dirname, relative, resolve, sep } from "node:path";
import { esbuildPlugin } from "../esbuild/index.ts";
import { Declarations } from "./declarations.ts";

type Entry = string | string[] | Record<string, string>;

/** The part of tsup's config that we add to. It is spelled out here so that our types do not need tsup's. */
interface Config {
  entry?: Entry;
  watch?: unknown;
  dts?: boolean | string | { entry?: Entry };
  esbuildPlugins?: unknown[];
}

/** Adds Corinna to a tsup config: an object, a list of them, or a function that gives either. */
export function withCorinna(config: object, options: Options = {}): (flags: object) => Promise<never> {
  return async (flags: Config) => {
    const given: Config | Config[] = await (typeof config === "function" ? config(flags) : config);
    return [given].flat().map((each) => extend(each, flags, options)) as never;
  };
}

function extend(config: Config, flags: Config, options: Options): Config {
  const esbuildPlugins = [esbuildPlugin(options), ...(config.esbuildPlugins ?? [])];
  const { dts, entry, watch } = { ...config, ...flags };
  if (!dts) return { ...config, esbuildPlugins };
  if (flags.dts)
    throw new HostError("corinna/tsup cannot change what --dts does. Set dts: true in the config instead.");

  const settings = typeof dts === "object" ? dts : { entry: dts === true ? undefined : dts };
  const entries = byName(settings.entry ?? entry ?? []);
  if (entries.length === 0) return { ...config, esbuildPlugins };
  const declarations = new Declarations(entries.map(([, path]) => path));
  declarations.write();
  const refresh: Plugin = { name: "corinna:declarations", setup: (build) => build.onStart(() => declarations.write()) };
  const ours = Object.fromEntries(entries.map(([name, path]) => [name, declarations.pathFor(path) ?? path]));
  return {
    ...config,
    esbuildPlugins: watch ? [...esbuildPlugins, refresh] : esbuildPlugins,
    dts: { ...settings, entry: ours },
  };
}

/** tsup names an entry by its path from the folder that holds them all. */
function byName(entry: Entry): [name: string, path: string][] {
  if (typeof entry === "object" && !Array.isArray(entry)) {
    return Object.entries(entry).map(([name, path]) => [name, resolve(path)]);
  }
  const paths = globSync(entry, { absolute: true }).map((path) => resolve(path));
  let common = dirname(paths[0] ?? "");
  while (paths.some((path) => relative(common, path).startsWith(`..${sep}`))) common = dirname(common);
  return paths.map((path) => [
    relative(common, path)
      .replace(/\.\w+$/, "")
      .replaceAll(sep, "/"),
    path,
  ]);
}
