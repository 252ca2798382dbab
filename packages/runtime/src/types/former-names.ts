// Typed output of earlier releases imports these.
import type { UncheckedList } from "./arguments.ts";
import type { ParentNeedsArguments } from "./facts.ts";

export type Vouched<List> = UncheckedList<List>;

export type StarvedParent<Parent, Names> = ParentNeedsArguments<Parent, Names>;
