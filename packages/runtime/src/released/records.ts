// How the records of 0.1.0, the first release, differ. Its constructors bring their own tests, so they have no `Protocol`.
import type { Callback, ClassRecord, ClassSpec } from "../class/record.ts";

export interface FirstReleaseSpec extends ClassSpec {
  takes?: (key: string) => boolean;
  /** Runs the parent's `finish`, then the class's own triggers and `ADJUST` blocks. */
  finish?: Callback;
}

export interface FirstReleaseRecord extends ClassRecord {
  spec: FirstReleaseSpec;
  above: FirstReleaseRecord;
  /** The parent's constructor always gets the object of named arguments. */
  passesArgs: boolean;
  /** A subclass asks this about each key that is not its own. False only means "check in full". */
  takes: (key: string) => boolean;
}

export function isFirstRelease(record: ClassRecord): boolean {
  return !record.fits;
}

/** The `takes` of a later record. */
export function takesNothing(): boolean {
  return false;
}

/** The last class or role of a hierarchy whose blocks can run only through its `finish`, with all those above it. */
export function lastWithOwnFinish(lineage: ClassRecord[]): ClassRecord | undefined {
  return lineage.filter(({ spec }) => (spec as FirstReleaseSpec).finish).pop();
}

/** Output of 0.1.0 does not list its readers, so every getter counts as one. */
export function gettersOf({ owner }: ClassRecord): string[] {
  const members = Object.entries(Object.getOwnPropertyDescriptors(owner.prototype));
  return members.filter(([, member]) => member.get).map(([key]) => key);
}
