// The named arguments of a method.
import { parseClaims } from "../arguments/claims.ts";
import { missingProblem, throwProblems, unknownProblem } from "../arguments/problems.ts";
import { readArgument, writeArgument } from "../arguments/read.ts";
import { isArguments, keyTest } from "../arguments/shape.ts";
import type { Arguments, ClaimList } from "../class/record.ts";
import { fail, nameOf, typeOf } from "../errors.ts";

export interface MethodSignature {
  /** Whether a `multi` variant takes these. */
  fits(args: unknown): boolean;
  /** Throws, or gives an object to destructure: one with `undefined` wherever a default applies. */
  // oxlint-disable-next-line typescript/no-explicit-any -- the method's own pattern has the types
  admit(subject: unknown, args: unknown): any;
}

export interface SignatureOptions {
  rest?: boolean;
  ignoreUnknown?: boolean;
}

export function methodSignature(method: string, list: ClaimList, options?: SignatureOptions): MethodSignature {
  const claims = parseClaims(list);
  const names = claims.map(({ name }) => name);
  const required = claims.filter((claim) => claim.required).map(({ name }) => name);
  const hasKnownKeys = options?.rest || options?.ignoreUnknown ? isArguments : keyTest(names);
  const needsCopy = options?.rest || claims.some(({ name, operator }) => operator || name in Object.prototype);

  const unknownIn = (args: Arguments): string[] =>
    Object.keys(args).filter((key) => !options?.rest && !names.includes(key));
  const missingIn = (args: Arguments): string[] => required.filter((name) => readArgument(args, name) === undefined);
  const isComplete = (args: Arguments): boolean => required.every((name) => readArgument(args, name) !== undefined);

  function copyOf(args: Arguments): Arguments {
    const others = options?.rest ? Object.keys(args).filter((key) => !names.includes(key)) : [];
    const copy = Object.fromEntries(others.map((key) => [key, args[key]]).filter(([, value]) => value !== undefined));
    for (const { name, operator } of claims) {
      const value = readArgument(args, name);
      writeArgument(copy, name, (operator === "||=" && !value) || (operator && value === null) ? undefined : value);
    }
    return copy;
  }

  function refuse(subject: unknown, args: unknown): void {
    const title = subject ? `${nameOf(subject)}.${method}()` : `${method}()`;
    if (!isArguments(args)) fail("bad_arguments", `${title} takes an object of named arguments, not ${typeOf(args)}.`);
    throwProblems([
      ...(options?.ignoreUnknown ? [] : unknownIn(args)).map((key) => unknownProblem({ name: title }, key, names)),
      ...missingIn(args).map((name) => missingProblem({ name: title }, name)),
    ]);
  }

  return {
    fits: (args) =>
      args === undefined
        ? !required.length
        : isArguments(args) && unknownIn(args).every((key) => args[key] === undefined) && isComplete(args),
    admit(subject, given) {
      const args = (given === undefined ? {} : given) as Arguments;
      if (!hasKnownKeys(args) || !isComplete(args)) refuse(subject, args);
      return needsCopy ? copyOf(args) : args;
    },
  };
}
