import { inlineMapComment, readSource, runnableFormat, SOURCE_FILE, toJavaScript, EXTENSIONS } from "@corinna/host";
import { expectFile, parseCall, UsageError } from "../command.ts";
import type { Command } from "../command.ts";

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
    const { code, map } = toJavaScript(source, {
      filename,
      format,
      target: "node",
      corinna: { runtime: flags.runtime },
    });

    // A reader such as `head` may stop early.
    process.stdout.on("error", (error: NodeJS.ErrnoException) => {
      if (error.code !== "EPIPE") throw error;
    });
    process.stdout.write(flags["source-map"] && map ? `${code}\n${inlineMapComment(map)}\n` : code);
    return 0;
  },
};
