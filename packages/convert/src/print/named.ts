// NEWARGS, SUPERARGS and signatures, for a class with named arguments.
import type { Argument } from "../plan/plan.ts";
import { textOf } from "../syntax/file.ts";
import { holds, isSuperCall } from "../syntax/tree.ts";
import { writtenRange } from "./fields.ts";
import { fits } from "./layout.ts";
import type { Printing } from "./layout.ts";

/** Empty if the class needs neither `NEWARGS` nor `SUPERARGS`. */
export function printHooks(printing: Printing): string {
  const { named, owner } = printing.plan;
  if (!named) return "";
  const { accessibility = "public", body } = owner.ownConstructor!;
  const keyword = accessibility === "public" ? "NEWARGS" : `${accessibility} NEWARGS`;
  const positions = [...named.positions.map(({ name }) => name), "{ ... }"];
  const [first] = body.body;
  const passed = isSuperCall(first) ? first.expression.arguments : [];
  const entries = passed.map((value) =>
    [...named.positions, ...named.options].find(({ uses }) => uses.includes(value))!,
  );
  return [
    (positions.length > 1 || named.isTagged || accessibility !== "public") &&
      `${printList(printing, keyword, positions)};`,
    entries.length > 0 && `${printSignature(printing, "SUPERARGS", entries)};`,
  ]
    .filter(Boolean)
    .join(printing.style.next);
}

export function adjustHead(printing: Printing): string {
  const { named, owner } = printing.plan;
  const [first] = owner.ownConstructor!.body.body;
  const isNeeded = ({ slot, uses }: Argument): boolean =>
    !slot && uses.some((use) => !isSuperCall(first) || !holds(first, use));
  const entries = [...(named?.positions ?? []), ...(named?.options ?? [])].filter(isNeeded);
  return entries.length > 0 ? printSignature(printing, "ADJUST", entries) : "ADJUST";
}

function printSignature(printing: Printing, keyword: string, entries: Argument[]): string {
  const printEntry = ({ name, local, type, isOptional, fallback }: Argument): string =>
    [
      `:${name}`,
      local !== name && ` as ${local}`,
      isOptional && !fallback && "?",
      type && `: ${textOf(printing.file, type)}`,
      fallback && ` = ${printing.text.slice(writtenRange(printing, fallback))}`,
    ]
      .filter(Boolean)
      .join("");
  return printList(printing, keyword, entries.map(printEntry));
}

function printList({ style }: Printing, keyword: string, items: string[]): string {
  const line = `${keyword} (${items.join(", ")})`;
  if (style.next === " " || fits(style, `${style.indent}${line} {`)) return line;
  return `${keyword} (${items.map((item) => style.next + style.step + item).join(",")}${style.next})`;
}
