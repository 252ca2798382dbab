// What people write out of habit from Perl or TypeScript, recognized at the token that the parser stopped at.
import { ATTRIBUTES } from "../attributes.ts";
import * as errors from "../diagnostics/catalogue.ts";
import type { Problem } from "../diagnostics/catalogue.ts";
import { isColonAndWord } from "./attributes.ts";
import type { Cursor } from "./cursor.ts";
import { isHookName } from "./hook.ts";

const OTHER_BLOCKS = new Map([
  ["BUILD", "ADJUST"],
  ["BUILDARGS", "NEWARGS (...args)"],
  ["DEMOLISH", "DESTRUCT"],
  ["DESTROY", "DESTRUCT"],
]);

/** Words that start a member elsewhere, and our spelling. */
const OTHER_KEYWORDS = new Map([
  ...["has", "my", "let", "const", "var"].map((word) => [word, "field name"] as const),
  ...["sub", "function"].map((word) => [word, "name() { ... }"] as const),
  ...["with", "does", "apply"].map((word) => [word, "class Name :does(Role) { ... }"] as const),
  ["our", "common name"],
  ["before", "method name() :before { ... }"],
  ["after", "method name() :after { ... }"],
  ["around", "method name(next) :around { ... }"],
  ["requires", "method name;"],
  ["extends", "class Name extends Parent { ... }"],
]);

export function recognizeHabit(cursor: Cursor, index: number): Problem | undefined {
  const inBody = cursor.outline.isInClassBody(index);
  return (
    (inBody ? habitInMember(cursor, index) : habitInHead(cursor, index)) ??
    objectAsBlock(cursor, index) ??
    habitInCode(cursor, index)
  );
}

/** As in `field size { width: 1, height: 2 }`. */
function objectAsBlock({ tokens, outline }: Cursor, index: number): Problem | undefined {
  const brace = outline.opener(index);
  if (!tokens.is(brace, "{") || !tokens.is(brace + 2, ":") || !outline.isInClassBody(brace)) return undefined;
  const start = outline.itemStart(brace);
  if (!tokens.is(start, "field") && !tokens.is(start, "common")) return undefined;
  for (let at = start; at < brace; at = tokens.after(at)) {
    if (tokens.is(at, "method") || tokens.text(at).endsWith("=")) return undefined;
  }
  return errors.withFix(errors.objectAsBlock(), tokens.range(brace), "= {");
}

function habitInMember({ tokens, outline }: Cursor, index: number): Problem | undefined {
  const start = outline.itemStart(index);
  const keyword = tokens.text(start);
  const isField = keyword === "field" || keyword === "common";
  const previous = tokens.text(index - 1);

  if (tokens.is(index, "{")) {
    const ours = OTHER_BLOCKS.get(previous) ?? (isHookName(previous.toUpperCase()) && previous.toUpperCase());
    if (ours) return errors.withFix(errors.perlBlock(previous, ours), tokens.range(index - 1), ours);
    if (!tokens.continuesLine(index) || ["{", "}", ";"].includes(previous)) return errors.bareBlock();
  }
  if (index === start + 1) {
    const ours = OTHER_KEYWORDS.get(keyword);
    if (ours) return errors.wrongKeywords(keyword, ours);
    if (isField) return errors.expected("a name with no sigil or brackets", `${keyword} items = []`);
  }
  if (isHookName(keyword) && tokens.is(start + 1, ":")) {
    return errors.expected("a signature", `${keyword} (:name) { ... }`);
  }
  if (index > start + 1 && tokens.continuesLine(index - 1) && ["field", "common", "method"].includes(previous)) {
    if (tokens.kind(index) === "word") return errors.runOn(previous, tokens.text(index - 2));
  }
  if (isField && tokens.is(index, ",")) return errors.secondDeclarator();

  // In TypeScript the first attribute passes for a type, and the parser stops at its arguments.
  const colon = tokens.is(index, "(") ? index - 2 : index;
  const name = tokens.text(colon + 1);
  const rule = isColonAndWord(tokens, colon) && ATTRIBUTES.get(name);
  if (!rule) return undefined;
  if (isField || keyword === "default") {
    const hasInitializer = tokens.source.slice(tokens.start(start), tokens.start(colon)).includes("=");
    return hasInitializer ? errors.attributeAfterInitializer(name, keyword) : undefined;
  }
  return errors.attributeWithoutKeyword(name, rule.places.includes("method"));
}

function habitInHead({ tokens, outline }: Cursor, index: number): Problem | undefined {
  if (tokens.is(index - 1, "role") && tokens.is(index, "{")) return errors.roleAsExpression();
  if (tokens.is(index - 1, "class") && tokens.is(index, "(")) return errors.namelessClassParameters();
  const list = outline.opener(index);
  if (tokens.is(index - 1, "field") && tokens.is(list, "(")) {
    if (tokens.is(list - 1, "constructor")) return errors.fieldInConstructor();
    if (tokens.is(list - 2, "role"))
      return errors.notInRole('a "field" among its parameters', "field name = parameter");
  }
  if (tokens.is(index - 1, "common") && tokens.kind(index) === "word") return errors.commonOutsideClassBody();
  if (!tokens.is(index - 2, "class") && !tokens.is(index - 2, "extends")) return undefined;
  if (tokens.is(index, "does") || tokens.is(index, "with")) return errors.expected("an attribute", ":does(Role)");
  const next = tokens.text(index + 1);
  if (tokens.is(index, ":") && ATTRIBUTES.has(next)) return errors.spaceInAttribute(next);
  if (tokens.is(index, ":") || tokens.is(index, "isa")) {
    return errors.expected('"extends"', "class Child extends Parent");
  }
  return undefined;
}

function habitInCode({ tokens, outline, dialect }: Cursor, index: number): Problem | undefined {
  if (tokens.is(index, ">") && tokens.is(index - 1, "-") && tokens.isGlued(index)) {
    return errors.withFix(errors.perlArrow(), tokens.range(index - 1, index), ".");
  }
  if (tokens.is(index, ":")) {
    const startsEntry = tokens.is(index - 1, "(") || tokens.is(index - 1, ",");
    if (startsEntry && isColonAndWord(tokens, index)) {
      const list = outline.opener(index);
      const isMethod = outline.isInClassBody(list) && !/^(?:constructor|NEWARGS)$/.test(tokens.text(list - 1));
      const isAccessor = tokens.is(list - 2, "set");
      return isMethod && !isAccessor ? errors.entriesWithoutKeyword() : errors.signatureOutOfPlace();
    }
    const takesType =
      outline.isInClassBody(index) ||
      tokens.is(outline.opener(index), "(") ||
      ["let", "const", "var"].includes(tokens.text(index - 2));
    if (takesType && !dialect.typescript && !dialect.flow) return errors.typeInJavaScript();
  }
  // Without JSX, a tag reads as a type assertion until its attributes or its end.
  const opensTag = (at: number): boolean =>
    tokens.is(at, "<") && tokens.isGlued(at + 1) && tokens.expectsOperand(at - 1);
  const closesTag = tokens.is(index - 1, "<") && tokens.text(index).startsWith("/");
  return !dialect.jsx && (closesTag || opensTag(index - 2)) ? errors.jsxWithoutExtension() : undefined;
}
