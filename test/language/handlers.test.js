import { expect, test } from "vitest";
import { compile } from "../../dist/index.mjs";
import { define, withCode } from "./evaluate.js";

test("a new kind has its operations, reset, and the value's own methods", () => {
  const Money = {
    halve: "() => $value /= 2",
    add: "(amount, times = 1) => $value += amount * times",
    gain: "() => $value - $default",
    label: "(...words) => { const text = words.join(' '); return `${text} ${$value} ${this.currency}`; }",
  };
  const Wallet = define(
    `class {
      field cash :param :via(Money) :where((n) => n >= 0)
        :handles(halve, add, addTen: add(10), get gain, label, reset, toFixed) = 8;
      currency = "EUR";
    }`,
    { handlers: { Money } },
  );
  const wallet = new Wallet({ cash: 20 });
  expect([wallet.halve(), wallet.add(1), wallet.addTen(2), wallet.gain]).toEqual([10, 11, 31, 23]);
  expect(() => wallet.add(-99)).toThrow(withCode("invalid_value"));
  expect(() => wallet.add()).toThrow(withCode("bad_arguments"));
  expect([wallet.label("we", "have"), wallet.toFixed(1), wallet.reset()]).toEqual(["we have 31 EUR", "31.0", 8]);
});

test("a built-in kind gains and replaces operations, for that compilation only", () => {
  const source = "class { field list :via(Array) :handles(sum, first, last) = [1, 2, 3]; }";
  const handlers = { Array: { sum: "() => $value.reduce((a, b) => a + b)", first: '() => "mine"' } };
  const custom = new (define(source, { handlers }))();
  expect([custom.sum(), custom.first(), custom.last()]).toEqual([6, "mine", 3]);
  expect(new (define(source))().first()).toBe(1);
});

test("a template's names and the class's never capture each other", () => {
  const Sized = define(
    `class {
      field Math = "field";
      field n = 100;
      field size :via(Clamp) :handles(atMost, atMostN: atMost(n), restart) = n + 1;
    }`,
    { handlers: { Clamp: { atMost: "(n) => $value = Math.min($value, n)", restart: "(n) => $value = $default + n" } } },
  );
  const sized = new Sized();
  expect([sized.atMostN(), sized.atMost(5), sized.restart(1)]).toEqual([100, 5, 102]);
});

test.each([
  "() => $value.push(0)",
  "() => { $value[0] = 0; }",
  "() => { $value[0]--; }",
  "() => { delete $value[0]; }",
  "() => { Object.assign($value, [0]); }",
  "() => { $value.fill(0); return 1; }",
  "() => { $value.push(0); $value = $value.slice(); }",
])("%s changes nothing when a check refuses it", (spoil) => {
  const Checked = define(
    "class { field list :reader :via(Array) :where((l) => [...l].every(Boolean)) :handles(spoil) = [1]; }",
    { handlers: { Array: { spoil } } },
  );
  const checked = new Checked();
  expect(() => checked.spoil()).toThrow(withCode("invalid_value"));
  expect(checked.list).toEqual([1]);
});

test("a template that only reads is no write", () => {
  const Watched = define(
    "class { field list :via(Array) :trigger(() => this.writes++) :handles(doubled) = [1]; writes = 0; }",
    { handlers: { Array: { doubled: "() => $value.map((n) => n * 2)" } } },
  );
  const watched = new Watched();
  expect([watched.doubled(), watched.writes]).toEqual([[2], 0]);
});

test.each([
  [5],
  [""],
  ["() =>"],
  ["$value /= 2"],
  ["function () { return $value; }"],
  ["() => 1; run()"],
  ["async () => $value"],
  ["() => $valeu"],
  ["() => $default = 1"],
  ["() => this.#secret"],
])("the template %j is refused by name, though no class uses it", (halve) => {
  const run = () => compile("class A { field x; }", { handlers: { Money: { halve } } });
  expect(run).toThrow(expect.objectContaining({ name: "OptionError", code: "invalid_option" }));
  expect(run).toThrow("Money.halve");
});

test("$default needs an initializer", () => {
  const handlers = { Money: { gain: "() => $value - $default" } };
  expect(() => compile("class A { field x :via(Money) :handles(gain); }", { handlers })).toThrow(
    expect.objectContaining({ diagnostics: [withCode("invalid_attribute")] }),
  );
});
