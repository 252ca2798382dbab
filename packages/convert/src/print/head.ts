// The head of a class: its parameters, its call of the parent, and its attributes.
import { Refusal } from "../plan/plan.ts";
import { codeOf, commentsIn, DIRECTIVE, extentOf, parenthesesOf } from "../syntax/comments.ts";
import { textOf } from "../syntax/file.ts";
import { isSuperCall } from "../syntax/tree.ts";
import type { SuperCall } from "../syntax/tree.ts";
import { printItem, writtenRange } from "./fields.ts";
import { fits, printComments } from "./layout.ts";
import type { Printing } from "./layout.ts";

/**
 * Takes the first layout that fits the width:
 *
 *     class A(x) extends B :super(x) {      class A(                     class A(
 *                                             x,                           x,
 *                                           ) extends B :super(x) {      ) extends B
 *                                                                          :super(x)
 *                                                                        {
 */
export function printHead(printing: Printing, attributes: string[]): void {
  const { plan, file, text, style } = printing;
  const { node, ownConstructor } = plan.owner;
  const [start, brace] = [(node.typeParameters ?? node.id!).end!, node.body.start!];
  const end = file.tokens.end(file.tokens.indexAt(brace) - 1);
  const [heritage, gap] = [text.slice({ start, end }), file.text.slice(end, brace)];
  const [first] = ownConstructor?.body.body ?? [];
  const call = !plan.named && isSuperCall(first) ? first : undefined;
  const comments = call ? commentsAround(printing, call) : "";
  const hasCall = !!call && (call.expression.arguments.length > 0 || !!comments);

  const together = (list: string, layout: CallLayout): string => {
    // A list of many lines leaves room for `extends` on its last.
    const isJoined = list.includes("\n") && !heritage.trim().includes("\n") && !gap.trim();
    const written = [hasCall && printCall(printing, call, style.outer, layout), ...attributes].filter(Boolean);
    const rest = written.map((each) => ` ${each}`).join("");
    return isJoined && heritage.includes("\n") ? `${list} ${heritage.trim()}${rest} ` : list + heritage + rest + gap;
  };
  const apart = (list: string, layout: CallLayout): string => {
    const written = [hasCall && printCall(printing, call, style.indent, layout), ...attributes].filter(Boolean);
    const ending = gap.trim() ? gap : `\n${style.outer}`;
    return list + heritage + (written.length > 0 ? `\n${style.indent}${comments}${written.join(" ")}${ending}` : gap);
  };
  const lists = plan.named ? [""] : listLayouts(printing, attributes);
  const longest = lists.at(-1)!;
  const layouts = comments
    ? [...lists.map((list) => apart(list, "as written")), apart(longest, "broken")]
    : [...lists.map((list) => together(list, "as written")), apart(longest, "as written"), together(longest, "broken")];

  const before = file.text.slice(file.lines.starts[file.lines.lineAt(start)], start);
  const isWithin = (layout: string): boolean =>
    `${before}${layout}{`.split("\n").every((line) => fits(style, line) || file.text.includes(line.trim()));
  const chosen = layouts.find(isWithin) ?? apart(longest, "broken");
  const afterBrace = commentsIn(file, { start: brace, end: file.lines.starts[file.lines.lineAt(brace) + 1] ?? brace });
  if (chosen.includes("\n") && afterBrace.some((comment) => DIRECTIVE.test(textOf(file, comment)))) {
    throw new Refusal(node, "a comment for the checker or linter would lose its place");
  }
  text.replace({ start, end: brace }, chosen);
}

/** On one line, if it can be, and with a line for each item. */
function listLayouts(printing: Printing, shared: string[]): string[] {
  const { plan, file, style } = printing;
  const { outer, indent, padding, lastComma } = style;
  const method = plan.owner.ownConstructor;
  const open = method?.accessibility && method.accessibility !== "public" ? ` ${method.accessibility} (` : "(";
  if (!method?.params.length) return [`${open})`];

  const items = method.params.map((each) => printItem(printing, each, shared, indent));
  const hasRest = method.params.at(-1)!.type === "RestElement";
  const lines = items.map(({ above, code, trail, isApart }, index) => {
    const comma = index < items.length - 1 ? "," : hasRest ? "" : lastComma;
    return `${index > 0 && isApart ? "\n" : ""}\n${indent}${above}${code}${comma}${trail}`;
  });
  const broken = `${open}${lines.join("")}\n${outer})`;
  const inLine = method.params.map((each) => printItem(printing, each, shared, outer).code).join(", ");
  // A pattern or type of many lines may hug the parentheses, if it did.
  const wasBroken = file.lines.lineAt(method.key.start!) < file.lines.lineAt(codeOf(file, method.params[0]!).start);
  const needsLines =
    items.some(({ above, trail }) => above || trail) || (wasBroken && (items.length > 1 || inLine.includes("\n")));
  return needsLines ? [broken] : [`${open}${padding}${inLine}${padding})`, broken];
}

type CallLayout = "as written" | "broken";

function printCall(printing: Printing, { expression }: SuperCall, indent: string, layout: CallLayout): string {
  const { file, text, style } = printing;
  const list = parenthesesOf(file, expression.callee);
  const written = text.slice(list, indent);
  if (layout === "as written" || written.includes("\n") || commentsIn(file, list).length > 0) return `:super${written}`;
  const values = expression.arguments.map(
    (each) => `\n${indent}${style.step}${text.slice(writtenRange(printing, each, list))}`,
  );
  return `:super(${values.join(",")}${values.length > 0 ? `${style.lastComma}\n${indent}` : ""})`;
}

/** Those above and beside the statement, ready to stand above `:super`. */
function commentsAround(printing: Printing, call: SuperCall): string {
  const { file, style } = printing;
  const inside = commentsIn(file, parenthesesOf(file, call.expression.callee));
  const comments = commentsIn(file, extentOf(file, call)).filter((comment) => !inside.includes(comment));
  return printComments(printing, comments, style.indent);
}
