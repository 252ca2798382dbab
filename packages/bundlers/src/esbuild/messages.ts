import { Lines } from "@corinna/compiler";
import type { MappedCode, Diagnostic, Warning } from "@corinna/compiler";
import { originalPlace } from "@corinna/host";
import type { Place } from "@corinna/host";
import type { Location, Message, PartialMessage, PluginBuild } from "esbuild";
import { resolve } from "node:path";

export function toMessage(problem: Diagnostic | Warning, file: string, source: string): PartialMessage {
  const { code, message, line, column, frame } = problem;
  const location = { file, ...locationAt(source, { line, column: column - 1 }) };
  // The frame has the lines around it too.
  return { id: code, text: `${message} [${code}]`, location, notes: [{ text: frame }] };
}

/** esbuild counts columns in bytes. */
function locationAt(source: string, { line, column }: Place): Pick<Location, "line" | "column" | "lineText"> {
  const { starts } = new Lines(source);
  const lineText = source.slice(starts[line - 1], starts[line]).trimEnd();
  return { line, column: Buffer.byteLength(lineText.slice(0, column)), lineText };
}

/** Moves esbuild's own errors and warnings from our `outputs`, by path, to the user's text. It uses no map for them. */
export function relocateMessages(build: PluginBuild, outputs: Map<string, MappedCode>): void {
  const settings = build.initialOptions;
  const { logLevel, logLimit = 10, color = process.stderr.isTTY, absWorkingDir = "" } = settings;
  // It prints them before a plugin can see them, so we print in its place. At other levels it prints more than we could.
  const takesOverLog = logLevel === undefined || logLevel === "warning" || logLevel === "error";
  if (takesOverLog) {
    settings.logLevel = "silent";
    // By then esbuild has read the options, which are the user's own object.
    build.onStart(() => void (settings.logLevel = logLevel));
  }

  function relocate({ location, notes }: Message): boolean {
    const moved = [location, ...notes.map((note) => note.location)].filter((place) => {
      const output = place && outputs.get(resolve(absWorkingDir, place.file));
      return output && moveToSource(place, output);
    });
    return moved.length > 0;
  }

  build.onEnd(async ({ errors, warnings }) => {
    for (const [kind, messages] of [
      ["warning", warnings],
      ["error", errors],
    ] as const) {
      // Ours are in place already.
      const moved = messages.filter((each) => each.pluginName !== "corinna" && relocate(each));
      if (logLevel === "silent" || (logLevel === "error" && kind === "warning")) continue;
      const shown = takesOverLog ? messages : moved.map((each) => ({ ...each, text: `In your source: ${each.text}` }));
      const lines = await build.esbuild.formatMessages(shown.slice(0, logLimit || undefined), { kind, color });
      if (shown.length > lines.length) lines.push(`${lines.length} of ${shown.length} ${kind}s shown.\n`);
      if (lines.length > 0) process.stderr.write(lines.join(""));
    }
  });
}

function moveToSource(location: Location, { map }: MappedCode): boolean {
  if (!map) return false;
  const { line, column, length, lineText } = location;
  const bytes = Buffer.from(lineText);
  const place = originalPlace(map, { line, column: bytes.toString("utf8", 0, column).length });
  Object.assign(location, locationAt(map.sourcesContent[0]!, place));
  if (!location.lineText.startsWith(bytes.toString("utf8", column, column + length), place.column)) location.length = 0;
  return true;
}
