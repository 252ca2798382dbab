// What the reference says of calls among ordinary classes, as a plain interpreter.
import { Refusal } from "./construction-model.js";
import { PASSED, positionsOf } from "./mixed-hierarchies.js";

const isObject = (value) => typeof value === "object" && value !== null;

export const namesArguments = ({ params, newArgs, superArgs }) => params.length > 0 || !!newArgs || !!superArgs;

/** Constructs the last class, and gives the value of each `:param`. */
export function construct(classes, list, log) {
  const state = {};
  const builder = classes.findLastIndex(({ isOrdinary }) => !isOrdinary);

  /** The Corinna classes that share one object of arguments with this one, the nearest first. */
  function sharing(index) {
    const unit = classes[index];
    if (!unit) return [];
    return unit.isOrdinary ? sharing(index - 1) : [unit, ...(unit.superArgs ? [] : sharing(index - 1))];
  }

  function relays(index) {
    const parent = classes[index - 1];
    return !namesArguments(classes[index]) && !!parent && (parent.isOrdinary || relays(index - 1));
  }

  /** `handed` is what a Corinna class below made. */
  function run(index, given, handed) {
    const unit = classes[index];
    if (!unit) return;
    if (unit.isOrdinary) {
      if (unit.passes) log(`${unit.id} got`, ...given);
      run(index - 1, PASSED[unit.passes ?? "all"](given), handed);
      if (unit.passes) log(`${unit.id} returned`);
      return;
    }
    const isHanded = handed && given[0] === handed.args;
    if (!isHanded && relays(index)) run(index - 1, given);
    else {
      const isStrict = !classes.slice(index + 1).some(namesArguments);
      const call = isHanded ? handed : admit(sharing(index), given, isStrict, log);
      // The first class to miss a value names all that are missing, with the same code.
      for (const { name, isRequired } of unit.params) {
        if (isRequired && call.args[name] === undefined && !call.reached.includes(name))
          throw new Refusal("missing_argument");
        state[name] = call.args[name] ?? (isRequired ? undefined : "default");
      }
      if (unit.superArgs)
        run(
          index - 1,
          unit.params.map(({ name }) => call.args[name]),
        );
      else run(index - 1, classes.slice(0, index).some(({ isOrdinary }) => !isOrdinary) ? [call.args] : [], call);
    }
    if (index === builder) for (const { id, hasAdjust } of classes) if (hasAdjust) log(`${id} ADJUST`);
  }

  run(classes.length - 1, list);
  return state;
}

/** Gives the named arguments, and the names of the positions that the call reached. */
function admit(units, given, isStrict, log) {
  const reader = units.find(({ newArgs }) => newArgs);
  const call = reader ? readPositions(reader, given, log) : { args: given[0] ?? {}, reached: [] };
  if (!isObject(call.args) || (!reader && isStrict && given.length > 1)) throw new Refusal("bad_arguments");
  const known = units.flatMap(({ params }) => params.map(({ name }) => name));
  if (isStrict && Object.keys(call.args).some((name) => !known.includes(name))) throw new Refusal("unknown_argument");
  return call;
}

function readPositions(unit, given, log) {
  const names = positionsOf(unit);
  const args = Object.fromEntries(names.map((name, index) => [name, given[index]]));
  if (unit.newArgs === "body") {
    log(`${unit.id} NEWARGS`);
    return { args, reached: [] };
  }
  const others = (unit.newArgs === "positions and names" ? given[1] : undefined) ?? {};
  if (!isObject(others)) throw new Refusal("bad_arguments");
  if (others[names[0]] !== undefined) throw new Refusal("conflicting_arguments");
  return { args: { ...others, ...args }, reached: names.slice(0, given.length) };
}
