import { requireArguments } from "../arguments/shape.ts";
import { fail, nameOf } from "../errors.ts";
import { defineMethod } from "./members.ts";
import { recordOf } from "./record.ts";
import type { Arguments, Class, ClassRecord, Feature } from "./record.ts";
import { STEP_DATA } from "./steps.ts";

export const dataFeature: Feature = {
  step: STEP_DATA,
  apply(record) {
    for (const part of record.lineage) {
      const obstacle = dataObstacle(part);
      if (obstacle) fail("not_data", `${nameOf(record.owner)} cannot be :data: ${nameOf(part.owner)} has ${obstacle}.`);
    }
    // Only the first data class gets the methods, so that an override further down stays in force.
    if (!record.parts.includes(record.lineage.find((part) => part.spec.data)!)) return;
    const { prototype } = record.owner;
    for (const [key, method] of [
      ["toJSON", dataToJSON],
      ["with", dataWith],
      [Symbol.for("nodejs.util.inspect.custom"), dataInspect],
    ] as const) {
      if (!record.parts.some((part) => Object.hasOwn(part.owner.prototype, key))) defineMethod(prototype, key, method);
    }
  },
};

function dataObstacle({ spec }: ClassRecord): string | undefined {
  if (spec.newArgs || spec.superArgs) return "NEWARGS or SUPERARGS. Use a common method instead";
  if (spec.defaults?.some((entry) => entry.fixed)) return "a :fixed default. Remove :fixed";
  if (spec.rest || spec.args?.some((claim) => claim.entry || claim.signature)) return "a signature. Use :param instead";
  return spec.args?.length && !spec.data ? "a :param and no :data. Add :data to it" : undefined;
}

export function dataToJSON(this: object): Arguments {
  let values: Arguments = {};
  for (const { spec } of recordOf(this.constructor)!.lineage) values = { ...values, ...spec.data?.(this) };
  return values;
}

function dataWith(this: object, ...given: unknown[]): object {
  const target = this.constructor as Class & (new (args: Arguments) => object);
  const changes = requireArguments(target, given);
  const values = dataToJSON.call(this);
  // A change under an alias replaces the value under the canonical name.
  for (const key of Object.keys(changes)) delete values[recordOf(target)!.spellings.get(key)?.[0] ?? key];
  return new target({ ...values, ...changes });
}

/** One for each instance, because Node finds a cycle by identity. */
const standIns: WeakMap<object, object> = /* @__PURE__ */ new WeakMap();

/** Gives Node a stand-in with the class's name and the values as properties, and lets it do the layout. */
function dataInspect(this: object): object {
  const standIn = standIns.get(this) ?? new (Object.defineProperty(class {}, "name", { value: nameOf(this) }))();
  standIns.set(this, standIn);
  return Object.defineProperties(standIn, Object.getOwnPropertyDescriptors(dataToJSON.call(this)));
}
