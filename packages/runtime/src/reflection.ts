import { argumentProblems, isFixed } from "./arguments/problems.ts";
import { storedSpelling } from "./arguments/read.ts";
import { badArgumentsMessage, isArguments } from "./arguments/shape.ts";
import { builderOf, recordOf } from "./class/record.ts";
import type { Class, ClassRecord, Problem } from "./class/record.ts";
import { fail, nameOf } from "./errors.ts";

export interface ParamMeta {
  /** The canonical name. */
  name: string;
  /** The other names that a caller may use. */
  aliases: string[];
  required: boolean;
  /** The name of the class or role that first claims it. */
  owner: string;
}

export interface ClassMeta {
  name: string;
  abstract: boolean;
  /** The names of the roles of the whole hierarchy, in the order that they are applied. */
  roles: string[];
  params: ParamMeta[];
}

/** Describes a Corinna class or a subclass of one. Gives `undefined` for anything else. */
export function meta(target: Class): ClassMeta | undefined {
  const record = typeof target === "function" && recordOf(target);
  if (!record) return undefined;
  const builder = builderOf(target);
  return {
    name: target.name,
    abstract: record.owner === target && !!record.spec.abstract,
    roles: record.lineage.flatMap(({ role }) => (role ? [role.name] : [])),
    params: builder ? paramsOf(builder) : [],
  };
}

function paramsOf(record: ClassRecord): ParamMeta[] {
  const params = new Map<string, ParamMeta>();
  for (const claim of record.claims) {
    for (const entry of [claim, ...(claim.signature ?? [])]) {
      const [name, ...aliases] = record.spellings.get(entry.name) as [string, ...string[]];
      if (params.has(name) || isFixed(record, name)) continue;
      const isNeeded = record.claims.some(
        (other) => other.required && record.spellings.get(name)!.includes(other.name),
      );
      const required = isNeeded && !record.defaults?.has(name);
      params.set(name, { name, aliases, required, owner: claim.owner.name });
    }
  }
  return [...params.values()];
}

/** Every problem that `new` would find with these named arguments. It constructs nothing. */
export function checkArgs(target: Class, given?: unknown): Problem[] {
  const args = given === undefined ? {} : given;
  if (!meta(target)) fail("bad_arguments", "checkArgs takes a Corinna class, then its arguments.");
  const record = builderOf(target);
  if (!record || record.forwards) return [];
  if (!isArguments(args)) {
    return [{ code: "bad_arguments", argument: undefined, message: badArgumentsMessage(target, [args]) }];
  }
  const problems = argumentProblems(record, target, args);
  for (const claim of record.claims) {
    const argument = claim.check && !isFixed(record, claim.name) ? storedSpelling(record, args, claim) : undefined;
    if (argument === undefined) continue;
    try {
      claim.check!(args[argument], target);
    } catch (error) {
      // The message of the user's own error may quote the value.
      const isRefusal = (error as { code?: unknown } | undefined)?.code === "invalid_value";
      const message = isRefusal ? (error as Error).message : `${nameOf(target)} threw while checking "${argument}".`;
      problems.push({ code: "invalid_value", argument, message });
    }
  }
  return problems;
}
