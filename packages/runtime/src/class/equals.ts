// The deep comparison behind a data class's `equals`.

/** An object that no class made, in any realm. `process.env` counts, whose class has no name. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || !value) return false;
  const maker = Object.getPrototypeOf(value)?.constructor;
  return !maker?.name || maker.name === "Object";
}

/** The pairs that are being compared further out. They count as equal, so that a cycle ends. */
const openPairs: unknown[][] = [];

/** An instance with no `equals` may have private state, so it equals only itself. */
export function areEqual(a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b) || openPairs.some((pair) => pair[0] === a && pair[1] === b)) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return false;
  openPairs.push([a, b]);
  try {
    return haveEqualContents(a, b);
  } finally {
    openPairs.pop();
  }
}

function haveEqualContents(a: object, b: object): boolean {
  if (typeof (a as Comparable).equals === "function") {
    return a.constructor === b.constructor && !!(a as Comparable).equals(b);
  }
  if (isPlainObject(a) && isPlainObject(b)) {
    // JSON cannot tell a key that holds `undefined` from one that is absent.
    const own = (object: typeof a, key: string): unknown => (Object.hasOwn(object, key) ? object[key] : undefined);
    return Object.keys({ ...a, ...b }).every((key) => areEqual(own(a, key), own(b, key)));
  }
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.findIndex((item, index) => !areEqual(item, b[index])) < 0;
  }
  if (a.constructor !== b.constructor) return false;
  if (a instanceof Set || a instanceof Map) return haveEqualEntries(a, b as typeof a);
  if (a instanceof Date) return areEqual(+a, +b);
  if (ArrayBuffer.isView(a) && "length" in a) return `${a}` === `${b}`;
  return /URL|RegExp/.test(Object.prototype.toString.call(a)) && `${a}` === `${b}`;
}

interface Comparable {
  equals(other: unknown): unknown;
}

/** In any order. A key that both have is looked up, and only the others are searched for. */
function haveEqualEntries(a: Set<unknown> | Map<unknown, unknown>, b: typeof a): boolean {
  const isShared = ([key]: unknown[]): boolean =>
    a.has(key) && b.has(key) && (a instanceof Set || areEqual(a.get(key), (b as typeof a).get(key)));
  const shared = new Set(
    Array.from(a.entries())
      .filter(isShared)
      .map(([key]) => key),
  );
  const [left, right] = [a, b].map((each) =>
    Array.from(each.entries())
      .filter(([key]) => !shared.has(key))
      .reverse(),
  );
  return (
    a.size === b.size &&
    left!.reverse().every((entry) => {
      // From the end, where the same order finds it at once and removes it cheaply.
      const compared = (each: unknown[]): unknown => (a instanceof Set ? each[0] : each);
      let index = right!.length - 1;
      while (index >= 0 && !areEqual(compared(entry), compared(right![index]!))) index--;
      return index >= 0 && right!.splice(index, 1);
    })
  );
}
