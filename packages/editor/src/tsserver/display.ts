// TypeScript shows a signature's types as they were written, which for a generated member is in terms of our helpers.
import { runtimeTypesPath } from "@corinna/host/checker/own-files";
import type { ts } from "@corinna/host/checker/typescript";
import type { Context } from "./context.ts";

/** The checker's printers, which are not all public. Each reuses what was written only if it gets a place as its second argument. */
const PRINTERS = ["writeType", "writeSignature", "symbolToParameterDeclaration"] as const;

type Printers = Record<(typeof PRINTERS)[number], (...args: unknown[]) => unknown>;

/** Asks again with the types worked out, if the first answer's parts may have a name of ours. */
export function withPlainTypes<T>(
  { inner }: Context,
  ask: () => T,
  partsOf: (answer: NonNullable<T>) => ts.SymbolDisplayPart[] | undefined,
): T {
  const answer = ask();
  const runtime = inner.getProgram()?.getSourceFile(runtimeTypesPath())?.text;
  const isOurs = ({ kind, text }: ts.SymbolDisplayPart): boolean =>
    /^(?:_[A-Z]|"~)/.test(text) || (kind === "aliasName" && !!runtime?.includes(`type ${text}<`));
  if (!answer || !partsOf(answer)?.some(isOurs)) return answer;
  const checker = inner.getProgram()!.getTypeChecker() as unknown as Printers;
  const originals = { ...checker };
  try {
    for (const name of PRINTERS)
      checker[name] = (subject, _place, ...rest) => originals[name](subject, undefined, ...rest);
    return ask();
  } finally {
    for (const name of PRINTERS) checker[name] = originals[name];
  }
}
