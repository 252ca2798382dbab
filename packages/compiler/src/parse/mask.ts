import { partitionPoint } from "../text/range.ts";
import type { Range } from "../text/range.ts";
import type { OrdinaryMember } from "./syntax.ts";

/** Takes the node that the parser made of a stand-in, and puts its parts in our syntax tree. */
export type Receiver = (member: OrdinaryMember) => void;

interface StandIn {
  /** Where its key starts in the patch's text. */
  offset: number;
  receive: Receiver;
}

export interface Patch extends Range {
  text: string;
  standIns: StandIn[];
}

/**
 * Rewrites one Corinna head as standard class members. The user's types and expressions are kept where they are, so
 * the parser reads them in the class's context, and everything between them is replaced.
 */
export class HeadMask {
  readonly patches: Patch[] = [];
  #current: Patch;
  #last: StandIn | undefined;

  constructor(start: number) {
    this.#current = { start, end: start, text: "", standIns: [] };
  }

  write(text: string): this {
    this.#current.text += text;
    return this;
  }

  /** Says that a member's key starts next, in written or in kept text. */
  expectKey(receive: Receiver): this {
    this.#last = { offset: this.#current.text.length, receive };
    this.#current.standIns.push(this.#last);
    return this;
  }

  /** Starts a member that exists only to carry some of the user's text. */
  standIn(text: string, receive: Receiver): this {
    return this.write(";").expectKey(receive).write(text);
  }

  /** Goes on with the last member, since each new one costs the parser far more than a part does. */
  extend(text: string, receive: Receiver): this {
    const last = this.#last!;
    const earlier = last.receive;
    last.receive = (member) => {
      earlier(member);
      receive(member);
    };
    return this.write(text);
  }

  keep(range: Range): this {
    this.finish(range.start);
    this.#current = { start: range.end, end: range.end, text: "", standIns: [] };
    return this;
  }

  finish(end: number): void {
    this.#current.end = end;
    this.patches.push(this.#current);
  }
}

/** A place where the masked text gets ahead of the user's. */
interface Shift extends Range {
  /** How far ahead it is after this place. */
  total: number;
}

/** A file with its Corinna heads masked, and the way back to the user's offsets. */
export class MaskedText {
  readonly text: string;
  /** By the masked offset of each stand-in's key. */
  readonly receivers: Map<number, { receive: Receiver; origin: Range }> = new Map();
  readonly #shifts: Shift[] = [];
  readonly #patches: Patch[];

  constructor(source: string, patches: Patch[]) {
    const parts: string[] = [];
    let copied = 0;
    let total = 0;
    this.#patches = patches.toSorted((a, b) => a.start - b.start || a.end - b.end);
    for (const patch of this.#patches) {
      const room = patch.end - patch.start;
      // Padding goes first, so that a key in kept text directly follows the patch.
      const text = patch.text.padStart(room);
      const textStart = patch.start + total + text.length - patch.text.length;
      for (const { offset, receive } of patch.standIns) {
        this.receivers.set(textStart + offset, { receive, origin: patch });
      }
      if (text.length > room) {
        const start = patch.end + total;
        total += text.length - room;
        this.#shifts.push({ start, end: patch.end + total, total });
      }
      parts.push(source.slice(copied, patch.start), text);
      copied = patch.end;
    }
    this.text = parts.join("") + source.slice(copied);
  }

  /** The place in the user's text to blame for an error. One in our own text belongs to the start of what it masks. */
  placeOf(maskedOffset: number): number {
    const offset = maskedOffset - this.shiftAt(maskedOffset);
    const patch = this.#patches[partitionPoint(this.#patches, ({ start }) => start <= offset) - 1];
    const isOurs = patch && offset <= patch.end && this.shiftAt(maskedOffset + 1) > this.shiftAt(maskedOffset);
    return patch && (offset < patch.end || isOurs) ? patch.start : offset;
  }

  /** How far a masked offset is ahead of the user's. */
  shiftAt(offset: number): number {
    const shift = this.#shifts[partitionPoint(this.#shifts, ({ start }) => start < offset) - 1];
    return shift ? shift.total - Math.max(0, shift.end - offset) : 0;
  }
}
