// `:schema`: gives a class `from`, `"~standard"` and its `toJSON`.
import { WITH_ADVICE } from "../advice.ts";
import { defineMethod } from "../class/members.ts";
import type { Callback, Class, Feature } from "../class/record.ts";
import { STEP_SCHEMA } from "../class/steps.ts";
import { fail, nameOf } from "../errors.ts";
import { classType } from "./classes.ts";
import { toJsonSchema } from "./json-schema.ts";
import { readRoot, spellIssue } from "./reading.ts";
import { schemaToJSON } from "./to-json.ts";

/** The options of `from`, and the `libraryOptions` of `validate`. */
export interface FromOptions {
  /** What to do with a key that no field takes, at every level. */
  unknown?: "drop" | "throw" | undefined;
}

export const schemaFeature: Feature = {
  step: STEP_SCHEMA,
  apply({ owner, lineage, parts }) {
    const plain = lineage.find(({ spec }) => spec.args?.length && !spec.schema);
    if (plain) {
      const problem = `${nameOf(plain.owner)} has a :param and no :schema.${WITH_ADVICE ? " Add :schema to it." : ""}`;
      fail("not_data", `${nameOf(owner)} cannot be :schema: ${problem}`);
    }
    // Only the first schema class gets the members, so that an override further down stays in force.
    if (!parts.includes(lineage.find(({ spec }) => spec.schema)!)) return;
    if (!parts.some((part) => Object.hasOwn(part.owner.prototype, "toJSON"))) {
      defineMethod(owner.prototype, "toJSON", schemaToJSON);
    }

    // They are getters, so that each subclass has a `from` of its own, which works unbound: `rows.map(Order.from)`.
    const bySubclass = new WeakMap<Class, SchemaStatics>();
    let own: SchemaStatics | undefined;
    for (const key of ["from", "~standard"] as const) {
      if (Object.hasOwn(owner, key)) continue;
      Object.defineProperty(owner, key, {
        configurable: true,
        get(this: Class) {
          if (this === owner) return (own ??= schemaStatics(this))[key];
          if (!bySubclass.has(this)) bySubclass.set(this, schemaStatics(this));
          return bySubclass.get(this)![key];
        },
        set(this: Class, value: Callback) {
          defineMethod(this, key, value);
        },
      });
    }
  },
};

type SchemaStatics = Record<"from" | "~standard", unknown>;

function schemaStatics(target: Class): SchemaStatics {
  const type = classType(target);
  const validate = (data: unknown, options?: FromOptions): ReturnType<typeof readRoot> =>
    readRoot(type, data, true, options?.unknown === "throw");
  const describe = (isOutput: boolean) => (options?: { target: string }) =>
    toJsonSchema(type, isOutput, options?.target ?? "draft-2020-12");
  return {
    from(data: unknown, options?: FromOptions) {
      const { value, issues } = validate(data, options);
      if (!issues) return value;
      const error = new TypeError([`${nameOf(target)} refused the data:`].concat(issues.map(spellIssue)).join("\n  "));
      throw Object.assign(error, { code: "invalid_data", issues });
    },
    "~standard": {
      version: 1,
      vendor: "corinna",
      validate: (data: unknown, options?: { libraryOptions?: FromOptions }) => validate(data, options?.libraryOptions),
      jsonSchema: { input: describe(false), output: describe(true) },
      "~type": type,
    },
  };
}
