import { formatWarning } from "@corinna/compiler";
import { inlineMapComment, readSource, runnableFormat, SOURCE_FILE, toJavaScript, EXTENSIONS } from "@corinna/host";
import { expectFile, parseCall, UsageError } from "../command.ts";
import type { Command } from "../command.ts";
import { toUrlPath } from "../paths.ts";

export const compile: Command = {
  usage: "FILE",
  summary: "Print a file as JavaScript",
  flags: {
    "--source-map": "End with an inline source map",
    "--runtime SPECIFIER": 'What the code imports its helpers from, or "inline"',
  },

  run(args) {
    const { operand: filename, flags } = parseCall(args, "FILE", {
      "source-map": { type: "boolean" },
      runtime: { type: "string" },
    });
    expectFile(filename);
    if (!SOURCE_FILE.test(filename)) {
      throw new UsageError(`${filename} is not a source file. Its extension must be one of ${EXTENSIONS.join(" ")}.`);
    }
    const source = readSource(filename);
    const format = runnableFormat(filename, source);
    const { code, map, warnings } = toJavaScript(source, {
      filename,
      format,
      target: "node",
      corinna: { runtime: flags.runtime },
    });
    for (const warning of warnings) console.error(`${formatWarning(warning, filename)}\n`);

    // A reader such as `head` may stop early.
    process.stdout.on("error", (error: NodeJS.ErrnoException) => {
      if (error.code !== "EPIPE") throw error;
    });
    const comment = flags["source-map"] && map && inlineMapComment({ ...map, sources: [toUrlPath(filename)] });
    process.stdout.write(comment ? `${code}\n${comment}\n` : code);
    return 0;
  },
};
