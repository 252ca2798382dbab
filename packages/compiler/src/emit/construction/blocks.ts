// ADJUST blocks and block initializers, as statements of the constructor of a class with parameters.
import { finalValueOf } from "../../analyze/results.ts";
import { isOpen } from "../../analyze/scope/usage.ts";
import { ranged } from "../../parse/syntax.ts";
import type { Ranged } from "../../parse/syntax.ts";
import type { InlinedBlock, StepOf } from "../../plan/construction/plan.ts";
import type { ClassContext } from "../class/context.ts";
import { at, block, js, lines, moved, slice } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { operand } from "../expressions.ts";
import { returnFinalValue } from "../fields/initializer.ts";
import { annotation } from "../type-only.ts";
import { store } from "./fields.ts";

/** `ADJUST { if (done) return; work(); }` becomes `adjust: { if (done) break adjust; work(); }`, unless it is the last. */
export function runAdjust(owner: ClassContext, { hook, block: inlined }: StepOf<"runAdjust">): Code {
  const { edits } = owner.file;
  const { label, returns, form } = inlined;
  for (const statement of returns) {
    // A constructor must not give the value to `new`.
    const value =
      statement.argument && js`void ${operand(ranged(statement.argument), slice(ranged(statement.argument)))}`;
    if (label) edits.replace(statement, value ? js`{ ${value}; break ${label}; }` : `break ${label};`);
    else if (value) edits.replace(statement, js`return ${value};`);
  }
  return at(hook.name, form === "arrow" ? js`(() => ${moved(hook.body)})();` : printBlock(owner, inlined));
}

/** `field total { const net = sum(); net * 2 }` becomes `const net = sum(); this.#total = net * 2;`. */
export function runInitializer(owner: ClassContext, { field, block: inlined, result }: StepOf<"runInitializer">): Code {
  const { edits } = owner.file;
  const { body, form, returns } = inlined;
  const { names } = field.syntax;
  const isFirst = field.name === names[0];
  const final = finalValueOf(body);
  if (form === "arrow") {
    if (isFirst) returnFinalValue(owner, body);
    return store(owner, field, js`(() => ${moved(body)})()`);
  }
  if (!result) {
    edits.replace(final!.statement, store(owner, field, assignable(final!.value)));
    return printBlock(owner, inlined, true);
  }

  const exits = returns.filter((statement) => statement !== final?.statement);
  for (const statement of isFirst ? exits : []) {
    const value = statement.argument ? assignable(ranged(statement.argument)) : owner.file.undefined;
    edits.replace(statement, js`{ ${result} = ${value}; break ${result}; }`);
  }
  if (isFirst && final) edits.replace(final.statement, js`${result} = ${assignable(final.value)};`);
  const type = field.syntax.type && annotation(owner, (types) => types.ofField(field).incoming());
  const statements = [
    js`let ${result}${type};`,
    printBlock(owner, { ...inlined, label: exits.length > 0 ? result : undefined }),
    store(owner, field, result),
  ];
  return at(field.name, names.length > 1 ? block(statements) : lines(statements));
}

function assignable(value: Ranged): Code {
  return value.type === "SequenceExpression" ? js`(${slice(value)})` : slice(value);
}

/** `endsInExit` if the last statement has been rewritten. */
function printBlock({ file, types }: ClassContext, { body, form, label }: InlinedBlock, endsInExit = false): Code {
  // The view declares variables after the brace, for an editor to offer.
  if (label || form === "braces" || types?.ofClass.neverRuns) return js`${label && `${label}: `}${moved(body)}`;
  const inside = file.source.slice(body.start + 1, body.end - 1);
  const start = body.end - 1 - inside.trimStart().length;
  const last = body.body.at(-1) && ranged(body.body.at(-1)!);
  // What comes next may start with a bracket.
  if (last && !endsInExit && isOpen(last, file.source)) file.edits.terminate(last);
  return inside.trim() !== "" && moved({ start, end: start + inside.trim().length });
}
