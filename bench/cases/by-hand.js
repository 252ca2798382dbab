// What a careful programmer would write in place of each class in classes.cor.
/* oxlint-disable no-unused-private-class-members -- some classes are only constructed */
import { Mixin } from "ts-mixer";
import { z } from "zod";

export class Unchecked {
  #x;
  #y;
  #z;
  #w;
  constructor({ x, y, z = 0, w = 0 }) {
    this.#x = x;
    this.#y = y;
    this.#z = z;
    this.#w = w;
  }
}

const schema = z.strictObject({ x: z.number(), y: z.number(), z: z.number().default(0), w: z.number().default(0) });

export class WithZod extends Unchecked {
  constructor(args) {
    super(schema.parse(args));
  }
}

export class Counter {
  #x;
  #hits = 0;
  #limit = 0;
  constructor({ x }) {
    this.#x = x;
  }
  get x() {
    return this.#x;
  }
  read() {
    return this.#x;
  }
  write(value) {
    this.#x = value & 255;
  }
  scaled(factor) {
    return this.#x * factor;
  }
  inc(n = 1) {
    return (this.#hits += n);
  }
  setLimit(value) {
    if (typeof value !== "number") throw new TypeError("limit must be a number");
    this.#limit = value;
    return this;
  }
}

export class Lazy {
  #x;
  #label;
  constructor({ x }) {
    this.#x = x;
  }
  get label() {
    return (this.#label ??= `#${this.#x}`);
  }
}

export class Wrapped extends Counter {
  #calls = 0;
  scaled(factor) {
    this.#calls = (this.#calls + 1) & 255;
    const result = super.scaled(factor) + 1;
    this.#calls ^= factor;
    return result;
  }
}

// ts-mixer copies properties, so its mixins have public state, and they check nothing.
class Flat {
  constructor({ x, y }) {
    this.x = x;
    this.y = y;
  }
}

class Deep {
  constructor({ z = 0 }) {
    this.z = z;
  }
}

export class WithMixer extends Mixin(Flat, Deep) {
  constructor(args) {
    super(args);
    this.w = args.w ?? 0;
  }
}
