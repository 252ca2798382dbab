// What users import as "corinna/swc".
import { decodeSource, readSource } from "@corinna/host";
import type { Output, Program } from "@swc/core";
import { readFile } from "node:fs/promises";
import { swcCore } from "../core.ts";
import type { Options } from "../options.ts";
import * as stage from "../transform.ts";

export type { Options, Output };

const DOOR = "corinna/swc";

export async function transform(source: string | Program, options?: Options): Promise<Output> {
  if (typeof source !== "string") return swcCore(DOOR).transform(source, stage.withoutOurs(options ?? {}));
  return stage.transform(swcCore(DOOR), source, options ?? {});
}

export function transformSync(source: string | Program, options?: Options): Output {
  if (typeof source !== "string") return swcCore(DOOR).transformSync(source, stage.withoutOurs(options ?? {}));
  return stage.transformSync(swcCore(DOOR), source, options ?? {});
}

export async function transformFile(path: string, options?: Options): Promise<Output> {
  return transform(decodeSource(await readFile(path), path), { ...options, filename: path });
}

export function transformFileSync(path: string, options?: Options): Output {
  return transformSync(readSource(path), { ...options, filename: path });
}
