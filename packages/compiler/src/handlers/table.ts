// The operations of `:via`, in the form that the option `handlers` uses too: the source of an arrow function, in
// which `$value` is the field, `$default` its initializer and `this` the instance.

export type HandlerTable = Record<string, Record<string, string>>;

const SCALAR = {
  set: "(value) => $value = value",
  reset: "() => $value = $default",
};

// These return `this`, because the new value is the private collection.
const RESET_AND_CHAIN = { reset: "() => ($value = $default, this)" };

const SIZED = {
  count: "() => $value.size",
  isEmpty: "() => $value.size === 0",
  delete: "(key) => $value.delete(key)",
  clear: "() => $value.clear()",
  ...RESET_AND_CHAIN,
};

const LISTED = {
  count: "() => $value.length",
  isEmpty: "() => $value.length === 0",
};

/** What a kind from the option `handlers` starts with. */
export const NEW_KIND: Record<string, string> = {
  reset: "() => ($value = $default, Object($value) === $value ? this : $value)",
};

export const BUILT_IN: HandlerTable = {
  Counter: {
    ...SCALAR,
    inc: "(n = 1) => $value += n",
    dec: "(n = 1) => $value -= n",
  },
  Number: {
    ...SCALAR,
    add: "(n) => $value += n",
    sub: "(n) => $value -= n",
    mul: "(n) => $value *= n",
    div: "(n) => $value /= n",
    mod: "(n) => $value %= n",
    abs: "() => $value = Math.abs($value)",
    ceil: "() => $value = Math.ceil($value)",
    floor: "() => $value = Math.floor($value)",
  },
  Bool: {
    ...SCALAR,
    set: "() => $value = true",
    unset: "() => $value = false",
    toggle: "() => $value = !$value",
    not: "() => !$value",
  },
  String: {
    ...SCALAR,
    ...LISTED,
    append: "(text) => $value += text",
    prepend: "(text) => $value = text + $value",
    replace: "(pattern, replacement) => $value = $value.replace(pattern, replacement)",
    replaceAll: "(pattern, replacement) => $value = $value.replaceAll(pattern, replacement)",
    trim: "() => $value = $value.trim()",
    clear: '() => $value = ""',
  },
  Array: {
    ...RESET_AND_CHAIN,
    ...LISTED,
    all: "() => $value.slice()",
    first: "() => $value[0]",
    last: "() => $value.at(-1)",
    get: "(index) => $value.at(index)",
    set: `(index, item) => {
  if (!(index >= -$value.length)) {
    throw Object.assign(new TypeError("The index is not in the array. Pass one from -count up."), { code: "bad_arguments" });
  }
  $value[index < 0 ? $value.length + index : index] = item;
  return this;
}`,
    insert: "(index, item) => ($value.splice(index, 0, item), this)",
    delete: "(index) => index < -$value.length ? void 0 : $value.splice(index, 1)[0]",
    uniq: `() => {
  let kept = 0;
  for (const item of new Set($value)) $value[kept++] = item;
  $value.length = kept;
  return this;
}`,
    clear: "() => ($value.length = 0, this)",
    push: "(...items) => $value.push(...items)",
    pop: "() => $value.pop()",
    shift: "() => $value.shift()",
    unshift: "(...items) => $value.unshift(...items)",
    splice: "(...args) => $value.splice(...args)",
    sort: "(compare = void 0) => ($value.sort(compare), this)",
    reverse: "() => ($value.reverse(), this)",
    fill: "(...args) => ($value.fill(...args), this)",
    copyWithin: "(...args) => ($value.copyWithin(...args), this)",
  },
  Map: {
    ...SIZED,
    all: "() => new Map($value)",
    set: "(key, value) => ($value.set(key, value), this)",
  },
  Set: {
    ...SIZED,
    all: "() => new Set($value)",
    add: "(item) => ($value.add(item), this)",
  },
  Object: {
    ...RESET_AND_CHAIN,
    count: "() => Object.keys($value).length",
    isEmpty: "() => Object.keys($value).length === 0",
    all: "() => ({ ...$value })",
    get: "(key) => Object.hasOwn($value, key) ? $value[key] : void 0",
    has: "(key) => Object.hasOwn($value, key)",
    set: `(key, value) => {
  if (Object.hasOwn($value, key) || !(key in $value)) $value[key] = value;
  else Object.defineProperty($value, key, { value, writable: true, enumerable: true, configurable: true });
  return this;
}`,
    delete: "(key) => (delete $value[key], this)",
    keys: "() => Object.keys($value)",
    values: "() => Object.values($value)",
    entries: "() => Object.entries($value)",
    clear: `() => {
  for (const key of Object.keys($value)) delete $value[key];
  return this;
}`,
  },
  Function: {
    ...RESET_AND_CHAIN,
    execute: "(...args) => $value.call(void 0, ...args)",
    executeMethod: "(...args) => $value.call(this, ...args)",
  },
};
