// What a subclass passes to its parent, and what the parent makes of a call that came through other code.
import { namesArguments } from "../class/inherit.ts";
import { builderOf } from "../class/record.ts";
import type { Arguments, Class, ClassRecord, Registration } from "../class/record.ts";
import { isCalledByFirstRelease } from "../released/calls.ts";
import { isFirstRelease } from "../released/records.ts";
import { classBelowParent } from "../roles/layers.ts";
import { admitCall, checkNames, readCall, takeHanded } from "./admit.ts";
import { fullRefusal } from "./register-full.ts";
import { addShortcut } from "./shortcuts.ts";

/** What `admit` gives for a call that is to be passed on untouched. */
const RELAYED: Arguments = {};

export function linkToParent(record: Registration): void {
  const base = record.parts[0]!.above;
  const isDirect = Object.getPrototypeOf(classBelowParent(record)) === base.owner;
  if (base.owner) addRulesForSubclasses(base);

  if (!record.parts.some(({ spec }) => namesArguments(spec))) {
    const mayRelay = !!record.spec.extends && !record.lineage.some(isFirstRelease);
    record.relays = record.forwards || (isDirect ? base.relays : mayRelay);
    if (record.relays || isDirect) record.lastToName = base.lastToName ?? base;
  }
  if (isDirect && !record.relays && !record.spec.superArgs) record.parent = base;

  const handUp = handingUp(base, isDirect);
  record.handUp = handUp as never;
  if (!record.relays) return;
  record.direct = false;
  record.receive = receive;
  addShortcut(record, () => RELAYED);
  record.handUp = ((args: Arguments, ...given: unknown[]) => (args === RELAYED ? given : handUp(args))) as never;
}

/** A class without subclasses has no use for these, so its bundle lacks them. It may come from any copy of the runtime. */
function addRulesForSubclasses(base: ClassRecord): void {
  base.receive ??= receive;
  if (base.admitsInFull || isFirstRelease(base)) return;
  base.admitsInFull = true;
  base.admit = (target: Class, ...given: unknown[]) => admitCall(base, target, given);
  base.refuse = fullRefusal(base);
}

function handingUp(base: ClassRecord, isDirect: boolean): (args: Arguments) => unknown[] {
  if (!base.owner) return () => [];
  if (isFirstRelease(base)) return (args) => [args];
  return isDirect ? (args) => [args, base] : (args) => [announce(base, args)];
}

/** Lets a class know `args` again when other code passes it on, and so neither run `NEWARGS` on it nor relay it. */
export function announce(record: ClassRecord, args: Arguments): Arguments {
  if (record.newArgs || record.relays) (record.expected ??= new WeakSet()).add(args);
  return args;
}

/** Admits a call that is relayed, or that an ordinary constructor or a `SUPERARGS` makes for a class further down. */
function receive(record: ClassRecord, target: Class, given: ArrayLike<unknown>): Arguments {
  const builder = builderOf(target) ?? record;
  if (record.expected?.delete(given[0] as object)) return takeHanded(record, target, given);
  // If nothing below has arguments of its own, this is the caller's call, and the builder's options decide.
  const isCallers = (builder.lastToName ?? builder) === (record.lastToName ?? record);
  if (!isCallers && isCalledByFirstRelease(record, target, given)) return takeHanded(record, target, given);
  if (record.relays) return RELAYED;
  if (isCallers) return checkNames(builder, target, readCall(record, target, given));
  return takeHanded(record, target, record.newArgs ? [readCall(record, target, given)] : given);
}
