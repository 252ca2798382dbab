// Uses a class in every way that it offers, and writes down what happens.
import { inspect } from "node:util";

const CALLS = [[], [{ x: 3 }], [{ x: -1 }], [{ renamed: 3 }], [{ half: 4, inherited: 6 }], [3]];

/** The keys that start with `~` are typed output's, and those with `$` are the bodies of decorated modifiers and variants. */
function membersOf(object) {
  const keys = new Set();
  for (let holder = object; holder && holder !== Object.prototype && holder !== Function.prototype;) {
    for (const key of Reflect.ownKeys(holder)) keys.add(key);
    holder = Object.getPrototypeOf(holder);
  }
  const isHidden = (key) =>
    /^(?:[~$]|(?:constructor|prototype|length)$|Symbol\((?:corinna(?!\.trusted)|Symbol\.meta))/.test(key);
  return [...keys].filter((key) => !isHidden(String(key))).sort((a, b) => String(a).localeCompare(String(b)));
}

function show(value) {
  if (typeof value === "function") return "a function";
  if (Object(value) !== value) return String(value);
  return inspect(value.next ? value.next() : { ...value }, { breakLength: Infinity });
}

/** `define` gives the class. Each step adds a line to `trace`, and the result holds the errors that were thrown. */
export async function observe(define, trace) {
  const errors = [];
  const step = async (label, run) => {
    try {
      let value = run();
      if (value instanceof Promise) value = await value;
      trace.push(`${label}: ${show(value)}`);
      return value;
    } catch (error) {
      trace.push(`${label} throws ${error.code}: ${error.message}`);
      errors.push(error);
      return undefined;
    }
  };
  const use = async (object) => {
    for (const key of membersOf(object)) {
      const value = await step(`get ${String(key)}`, () => object[key]);
      if (typeof value === "function") await step(`call ${String(key)}`, () => object[key](4));
      else await step(`set ${String(key)}`, () => Reflect.set(object, key, key === "name" ? value : 5));
    }
  };

  const Subject = await step("define", define);
  if (!Subject) return errors;
  const build = (args) => (Subject.create ? Subject.create(...args) : new Subject(...args));
  let used;
  for (const args of CALLS) {
    const instance = await step(`new (${JSON.stringify(args)})`, () => build(args));
    if (instance) await step(args.length > 0 ? "x" : "initial x", () => instance.peek());
    used ??= instance;
  }
  if (used) await use(used);
  await use(Subject);
  return errors;
}
