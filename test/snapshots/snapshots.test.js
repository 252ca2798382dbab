// Typical classes as each kind of output, so that a change to the emitter can be read as a diff.
// Update them with `npx vitest run snapshots -u`. What the output does is tested in fixtures/.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { translate, viewForTypes } from "../../packages/compiler/src/index.ts";

const CLASSES = new URL("classes/", import.meta.url);

test.each(readdirSync(CLASSES))("%s", async (filename) => {
  const source = readFileSync(new URL(filename, CLASSES), "utf8");
  const outputs = {
    compiled: translate(source, { filename }),
    ejected: translate(source, { filename }, { checksJavaScript: true }),
    "as the checker sees it": viewForTypes(source, { filename }).output,
  };
  const text = Object.entries(outputs).map(([title, { code }]) => `// ---- ${title}\n${code}`);
  await expect(text.join("\n")).toMatchFileSnapshot(`output/${filename.replace(/\.\w+$/, ".snap")}`);
});
