import { unknownMessage } from "../arguments/messages.ts";
import { requireArguments } from "../arguments/shape.ts";
import { fail, nameOf } from "../errors.ts";
import { areEqual } from "./equals.ts";
import { defineMethod } from "./members.ts";
import { recordOf } from "./record.ts";
import type { Arguments, Callback, Class, ClassRecord, Feature } from "./record.ts";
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
    if (!("equals" in prototype)) defineMethod(prototype, "equals", dataEquals);
  },
};

function dataObstacle({ spec }: ClassRecord): string | undefined {
  if (spec.newArgs || spec.superArgs) return "NEWARGS or SUPERARGS. Use a common method instead";
  if (spec.defaults?.some((entry) => entry.fixed)) return "a :fixed default. Remove :fixed";
  if (spec.rest || spec.args?.some((claim) => claim.entry || claim.signature?.length))
    return "a signature. Use :param instead";
  if (spec.waits) return "an async ADJUST, which a copy cannot wait for";
  return spec.args?.length && !spec.data ? "a :param and no :data. Add :data to it" : undefined;
}

export function dataToJSON(this: object): Arguments {
  let values: Arguments = {};
  for (const { spec } of recordOf(this.constructor)!.lineage) values = { ...values, ...spec.data?.(this) };
  return values;
}

function dataEquals(this: object, other: unknown): boolean {
  const isSameClass = !!other && Object.getPrototypeOf(this) === Object.getPrototypeOf(other);
  return isSameClass && areEqual(dataToJSON.call(this), dataToJSON.call(other as object));
}

/** The function that constructs a class from its values, if that is not `new target(values)`. */
export function creatorOf(target: Class): Callback | undefined {
  return recordOf(target)!.lineage.find(({ spec }) => spec.create)?.spec.create;
}

function dataWith(this: object, ...given: unknown[]): object {
  const target = this.constructor as Class & (new (args: Arguments) => object);
  const changes = requireArguments(target, given);
  const values = dataToJSON.call(this);
  const create = creatorOf(target);
  for (const key of Object.keys(changes)) {
    if (create && !Object.hasOwn(values, key))
      fail("unknown_argument", unknownMessage(target, key, Object.keys(values)));
    // A change under an alias replaces the value under the canonical name.
    delete values[recordOf(target)!.spellings.get(key)?.[0] ?? key];
  }
  return create ? create(target, { ...values, ...changes }) : new target({ ...values, ...changes });
}

/** One for each instance, because Node finds a cycle by identity. */
const standIns: WeakMap<object, object> = /* @__PURE__ */ new WeakMap();

/** Gives Node a stand-in with the class's name and the values as properties, and lets it do the layout. */
function dataInspect(this: object): object {
  const standIn = standIns.get(this) ?? new (Object.defineProperty(class {}, "name", { value: nameOf(this) }))();
  standIns.set(this, standIn);
  return Object.defineProperties(standIn, Object.getOwnPropertyDescriptors(dataToJSON.call(this)));
}
