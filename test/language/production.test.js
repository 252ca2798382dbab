import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { define } from "./evaluate.js";

const modules = { "corinna/runtime": createRequire(import.meta.url)("../../dist/runtime.production.cjs") };

test.each([
  ["a plain class", "class Widget { field title :param; }"],
  ["a subclass", "class Widget extends (class { field title :param(title, name); }) { field size :param = 1; }"],
])("in production, the errors of %s keep their code and names, without advice", (_, source) => {
  const Widget = define(source, { modules });
  const error = (code, message) => expect.objectContaining({ code, message });
  expect(() => new Widget({ titel: 1 })).toThrow(error("unknown_argument", 'Widget has no argument "titel".'));
  expect(() => new Widget()).toThrow(error("missing_argument", 'Widget needs the argument "title".'));
  expect(() => new Widget(1)).toThrow(error("bad_arguments", "Widget takes one object of named arguments."));
});
