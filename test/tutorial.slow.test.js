import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "./support/index.js";
import { scratch } from "./support/scratch.js";

/** A block with a file's name above it is that file. A `text` block is what the command before it prints. */
const BLOCK = /(?:^`([\w.]+)`:\n\n)?^```(\w+)\n(.*?)^```$/gms;

test("the tutorial's files and commands work in order", async () => {
  const project = scratch({}, { packages: ["typescript", "vitest"] });
  const outputs = [];
  for (const [, file, language, text] of readFileSync(join(ROOT, "docs/tutorial.md"), "utf8").matchAll(BLOCK)) {
    if (file) project.write({ [file]: text });
    else if (language === "text") expect(outputs.at(-1)).toBe(text);
    else {
      // The packages are linked, in place of the commands that install them.
      for (const [, command, args] of text.matchAll(/^npx (\w+) (.*)$/gm)) {
        const { status, output } = await project.run(command, args.split(" "));
        expect(status, output).toBe(0);
        outputs.push(output);
      }
    }
  }
  expect(outputs.at(-1)).toMatch(/2 passed/);
});
