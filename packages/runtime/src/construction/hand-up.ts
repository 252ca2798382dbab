// What a subclass passes to its parent, and what the parent makes of a call that came through other code.
import { isArguments } from "../arguments/shape.ts";
import { namesArguments } from "../class/inherit.ts";
import { builderOf, claimantOf } from "../class/record.ts";
import type { Arguments, Class, ClassRecord, Registration } from "../class/record.ts";
import { classBelowParent } from "../roles/layers.ts";
import { checkNames, readCall, takeHanded } from "./admit.ts";
import { admissionOf } from "./full.ts";

/** What `admit` gives for a call that is to be passed on untouched. */
const RELAYED: Arguments = {};

/** Whether a class was compiled by 0.1.0. Such a class takes any call from below as an admitted object. */
export function isReleased(record: ClassRecord): boolean {
  return !record.fits;
}

export function linkToParent(record: Registration): void {
  const base = record.parts[0]!.above;
  const isDirect = Object.getPrototypeOf(classBelowParent(record)) === base.owner;
  if (base.fits && !base.admitsInFull) Object.assign(base, admissionOf(base));
  if (base.owner) base.receive ??= receive;

  if (!record.parts.some(({ spec }) => namesArguments(spec))) {
    const mayRelay = !!record.spec.extends && !record.lineage.some(isReleased);
    record.relays = record.forwards || (isDirect ? base.relays : mayRelay);
    if (record.relays || isDirect) record.lastToName = base.lastToName ?? base;
  }

  const handUp = handingUp(base, isDirect);
  record.handUp = handUp as never;
  if (!record.relays) return;
  record.direct = false;
  record.receive = receive;
  record.admit = (target: Class, ...given: unknown[]) =>
    (builderOf(target) ?? record) === record ? RELAYED : receive(record, target, given);
  record.handUp = ((args: Arguments, ...given: unknown[]) => (args === RELAYED ? given : handUp(args))) as never;
}

function handingUp(base: ClassRecord, isDirect: boolean): (args: Arguments) => unknown[] {
  if (!base.owner) return () => [];
  if (isReleased(base)) return (args) => [args];
  return isDirect ? (args) => [args, base] : (args) => [announce(base, args)];
}

/** Lets a class know `args` again when other code passes it on, and so neither run `NEWARGS` on it nor relay it. */
export function announce(record: ClassRecord, args: Arguments): Arguments {
  if (record.newArgs || record.relays) (record.expected ??= new WeakSet()).add(args);
  return args;
}

/** Admits the call that an ordinary constructor or a `SUPERARGS` makes, while a class further down is being built. */
function receive(record: ClassRecord, target: Class, given: unknown[]): Arguments {
  const builder = builderOf(target)!;
  if (record.expected?.delete(given[0] as object)) return takeHanded(record, target, given);
  // If nothing below has arguments of its own, this is the caller's call, and the builder's options decide.
  const isCallers = (builder.lastToName ?? builder) === (record.lastToName ?? record);
  if (!isCallers && isHandedByReleased(record, target, given)) return takeHanded(record, target, given);
  if (record.relays) return RELAYED;
  if (isCallers) return checkNames(builder, target, readCall(record, target, given));
  return takeHanded(record, target, record.newArgs ? [readCall(record, target, given)] : given);
}

/** A subclass from 0.1.0 announces nothing, so any object from it is taken as admitted. */
function isHandedByReleased(record: ClassRecord, target: Class, given: unknown[]): boolean {
  let below = builderOf(target)!;
  while (below.owner && below.parts[0]!.above !== record) below = below.parts[0]!.above;
  const isObject = given.length === 0 || isArguments(given[0]);
  return isReleased(below) && isObject && !claimantOf(record, target).forwards;
}
