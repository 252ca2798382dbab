import { composeMaps, inlineMapComment, readSource } from "@corinna/host";
import { decode, encode } from "@jridgewell/sourcemap-codec";
import type { Output } from "@swc/core";
import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { Options, Purpose } from "./options.ts";
import type { Origins } from "./origins.ts";

// In two parts, so that tools do not take these lines for our own map.
const MAP_COMMENT = "//# source" + "MappingURL=";
const DATA_URL = /^data:[^,]*;base64,(\S+)$/;

/**
 * Makes SWC's map, separate or inline, lead to the user's text. Giving SWC our map as `inputSourceMap` would do less:
 * it then drops the names, and ignores `sourceFileName`, `outputPath` and `inlineSourcesContent`.
 */
export function restoreMap(output: Output, origins: Origins, options: Options & Purpose): Output {
  if (output.map) return { ...output, map: JSON.stringify(remap(output.map, origins, options)) };
  if (options.sourceMaps !== "inline") return output;
  const start = output.code.lastIndexOf(MAP_COMMENT);
  const inline = decodeDataUrl(output.code.slice(start + MAP_COMMENT.length));
  if (!inline) return output;
  return { ...output, code: output.code.slice(0, start) + inlineMapComment(remap(inline, origins, options)) };
}

function remap(json: string, origins: Origins, options: Options & Purpose): object {
  const map = JSON.parse(json);
  let lines = decode(map.mappings);
  if (options.isForCoverage) {
    lines = lines.map((segments) => segments.filter((each) => each.length > 1 && origins.isUsers(each[2]!, each[3]!)));
  }
  for (const segments of lines) {
    for (const segment of segments) {
      if (segment.length === 1) continue;
      const { line, column } = origins.find(segment[2], segment[3]);
      segment[2] = line;
      segment[3] = column;
    }
  }
  map.mappings = encode(lines);
  map.sourcesContent &&= [origins.source];
  const earlier = inputMap(origins.source, options);
  return earlier ? { ...map, ...composeMaps(earlier, map), sourceRoot: map.sourceRoot } : map;
}

/** The map of whatever made the source, from where SWC would take it. */
function inputMap(source: string, { inputSourceMap = true, filename }: Options): string | undefined {
  if (inputSourceMap === false) return undefined;
  if (inputSourceMap !== true && inputSourceMap !== "inline") return inputSourceMap;
  const url = new RegExp(`^${MAP_COMMENT}(\\S+)\\s*$`).exec(source.slice(source.lastIndexOf(MAP_COMMENT)))?.[1];
  if (url?.startsWith("data:")) return decodeDataUrl(url);
  if (!filename) return undefined;
  const path = [url && resolve(dirname(filename), url), `${filename}.map`].find((each) => each && existsSync(each));
  return path && readSource(path);
}

function decodeDataUrl(url: string): string | undefined {
  const data = DATA_URL.exec(url)?.[1];
  return data && Buffer.from(data, "base64").toString();
}
