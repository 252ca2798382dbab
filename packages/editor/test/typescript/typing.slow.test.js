import { expect, test } from "vitest";
import { LINES, statesOf, typedInto } from "../support/typing.js";
import { useLanguageServer } from "./language-server.js";

const { setText, askAt } = useLanguageServer({ "widget.cor": "" });

const acceptsAtComma = (list) => !!list?.items.some((item) => item.commitCharacters?.includes(","));

// A mapper cannot add to a list of the server's, so these keywords are missing from it.
const NOT_OFFERED = /^(?:field|role|does)$/;

test.each(LINES)("lets no comma accept another name, at any word of %s %s", async (slot, line) => {
  const wrong = [];
  for (const { word, isNew, text } of statesOf(line).filter(({ word }) => !NOT_OFFERED.test(word))) {
    await setText("widget.cor", typedInto(slot, text.replace("¦", "")));
    const list = await askAt("completion", "widget.cor", typedInto(slot, text).indexOf("¦"));
    const isOffered = !isNew && list?.items.some(({ label }) => label.replace(/\?$/, "") === word);
    if (acceptsAtComma(list) && !isOffered) wrong.push(text);
  }
  expect(wrong).toEqual([]);
});

test("the server does say which entries a comma accepts", async () => {
  const text = typedInto("MEMBER", "field a = li¦;");
  await setText("widget.cor", text.replace("¦", ""));
  expect(acceptsAtComma(await askAt("completion", "widget.cor", text.indexOf("¦")))).toBe(true);
});
