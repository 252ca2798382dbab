/**
 * The source of a hand-written class with four named arguments. Each case needs a class of its own, since the engine
 * compiles a constructor for all the classes that it has built.
 */
export function strictClass([x, y, z, w] = "xyzw", ending = "") {
  return `class {
    #x; #y; #z; #w;
    constructor(args = {}) {
      if (arguments.length > 1 || typeof args !== "object" || args === null || Array.isArray(args)) {
        throw new TypeError("It takes one object");
      }
      for (const key in args) {
        if (key !== "${x}" && key !== "${y}" && key !== "${z}" && key !== "${w}") throw new TypeError("It has no " + key);
      }
      const { ${x}: x, ${y}: y, ${z}: z = 0, ${w}: w = 0 } = args;
      if (x === undefined || y === undefined) throw new TypeError("It needs x and y");
      this.#x = x; this.#y = y; this.#z = z; this.#w = w;
      ${ending}
    }
  }`;
}

export const STRICT_CLASSES = `
  export const Point = ${strictClass()};
  export const Adjusted = ${strictClass("xyzw", 'if (x < 0) throw new RangeError("x");')};
  export class Defaulted extends ${strictClass()} {
    constructor(args) { super({ w: 1, ...args }); }
  }`;
