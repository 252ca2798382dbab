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

class Parent {
  #x;
  #y;
  constructor(args = {}) {
    if (arguments.length > 1 || typeof args !== "object" || args === null || Array.isArray(args)) {
      throw new TypeError("Parent takes one object");
    }
    if (new.target === Parent) {
      for (const key in args) if (key !== "x" && key !== "y") throw new TypeError(`Parent has no ${key}`);
    }
    const { x, y } = args;
    if (x === undefined || y === undefined) throw new TypeError("Parent needs x and y");
    this.#x = x;
    this.#y = y;
    if (x < 0) throw new RangeError("x");
  }
}

export class Child extends Parent {
  #z;
  #w;
  constructor(args = {}) {
    if (arguments.length > 1 || typeof args !== "object" || args === null || Array.isArray(args)) {
      throw new TypeError("Child takes one object");
    }
    for (const key in args) {
      if (key !== "x" && key !== "y" && key !== "z" && key !== "w") throw new TypeError(`Child has no ${key}`);
    }
    const { x, y, z, w = 0 } = args;
    if (x === undefined || y === undefined || z === undefined) throw new TypeError("Child needs x, y and z");
    super(args);
    this.#z = z;
    this.#w = w;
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

export class Positional {
  #x;
  #y;
  #z;
  #w;
  constructor(x, y, z = 0, w = 0) {
    if (arguments.length < 2) throw new TypeError("Positional needs x and y");
    this.#x = x;
    this.#y = y;
    this.#z = z;
    this.#w = w;
  }
}

export class WithOptions {
  #x;
  #y;
  #z;
  #w;
  constructor(x, y, args = {}) {
    if (arguments.length < 2 || typeof args !== "object" || args === null || Array.isArray(args)) {
      throw new TypeError("WithOptions takes x, y and an object");
    }
    for (const key in args) if (key !== "z" && key !== "w") throw new TypeError(`WithOptions has no ${key}`);
    const { z = 0, w = 0 } = args;
    this.#x = x;
    this.#y = y;
    this.#z = z;
    this.#w = w;
  }
}

class Pair {
  #x;
  #y;
  constructor(x, y) {
    if (arguments.length < 2) throw new TypeError("Pair needs x and y");
    this.#x = x;
    this.#y = y;
  }
}

export class PositionalChild extends Pair {
  #z;
  #w;
  constructor(x, y, z = 0, w = 0) {
    if (arguments.length < 2) throw new TypeError("PositionalChild needs x and y");
    super(x, y);
    this.#z = z;
    this.#w = w;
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
