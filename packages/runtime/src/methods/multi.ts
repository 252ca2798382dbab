import { fail, nameOf, typeOf } from "../errors.ts";

export function refuseCall(subject: object, method: string, args: unknown[]): never {
  fail(
    "no_matching_variant",
    `${nameOf(subject)}.${method}() has no variant for (${args.map(typeOf).join(", ")}). Check the call, or add one.`,
  );
}
