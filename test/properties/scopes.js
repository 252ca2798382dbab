// Random method bodies that read, write and hide fields in nested scopes.
import fc from "fast-check";

export const FIELDS = ["plain", "checked", "lazy", "weak", "shared", "Guarded"];

const name = fc.constantFrom(...FIELDS, "outer");
const target = fc.oneof({ arbitrary: name, weight: 4 }, fc.constantFrom(...FIELDS.map((field) => `me.#${field}`)));

/** A template whose holes are arbitraries. */
function text(strings, ...holes) {
  return fc.tuple(...holes).map((values) => String.raw({ raw: strings }, ...values));
}

/** Inside another class, `me.#name` may mean that class's member. */
const withoutPrivateNames = (arbitrary) => arbitrary.map((code) => code.replaceAll("me.#", ""));

const operator = fc.constantFrom(..."= = += -= *= **= %= <<= >>>= |= &&= ||= ??=".split(" "));
const step = fc.constantFrom("++", "--");

/** Each `¶` is the end of a statement. `«name|body»` is a nested Corinna class that has a field and runs a body. */
export const { body } = fc.letrec((tie) => {
  const [value, block] = [tie("value"), tie("body")];
  const inClass = withoutPrivateNames(block);
  const deeper = (identifier, ...choices) => fc.oneof({ maxDepth: 3, depthIdentifier: identifier }, ...choices.flat());
  const simple = fc.oneof(
    text`see(${value})¶`,
    text`see(${value})¶`,
    text`${target} ${operator} ${value}¶`,
    text`${target} ${operator} ${value}¶`,
    text`${target}${step}¶`,
    text`${step}${target}¶`,
    text`;[${target}, ${target} = ${value}] = [${value}]¶`,
    text`;[...${target}] = [${value}]¶`,
    text`;({ ${name}, key: ${target} = 3, ${name} = ${value} } = { plain: 1, checked: 2, Guarded: 5 })¶`,
    text`;({ ...${target} } = {})¶`,
    text`see(...Object.entries({ ${name}, ${name}: ${value}, [see(${name})]: 0 }).flat())¶`,
    text`${fc.constantFrom("let", "const", "var")} ${name} = ${value}¶`,
    text`let { ${name} = ${value} } = {}¶`,
    text`if (${value}) ${target}${step}¶else ${target} = ${value}¶`,
    text`for (${target} of [1, ${value}]) see(${name})¶`,
    text`for (${target} in { key: 1 }) ${target} += 1¶`,
    text`see\`\${${name}}\`¶`,
    text`${name}¶`,
  );
  return {
    value: deeper(
      "value",
      fc.oneof(fc.nat(15).map(String), target, target, fc.constant("undefined")),
      text`${target} ${operator} ${value}`,
      text`(${target}) = ${value}`,
      text`${target}${step}`,
      text`${step}${target}`,
      text`(${value}) + (${value})`,
      text`${target} ? ${value} : ${value}`,
      text`typeof ${target}`,
      text`${name}?.valueOf()`,
    ),
    body: fc.array(tie("statement"), { minLength: 1, maxLength: 3 }).map((statements) => statements.join("")),
    statement: deeper(
      "statement",
      simple,
      { arbitrary: simple, weight: 10 },
      text`{\n${block}}\n`,
      text`${name}: for (let ${name} of [7]) {\n${block}}\n`,
      text`for (let ${name} = ${value}, turn = 0; turn < 1; turn++, ${target}${step}) {\n${block}}\n`,
      text`switch (${value}) {\ndefault:\n${block}}\n`,
      text`try {\n${block}throw 8¶} catch (${name}) {\n${block}}\n`,
      text`function ${name}() {}\n`,
      text`class ${name} {}\n`,
      text`;((${name}, { ${name}: other = ${value} }) => {\n${block}})(9, {})¶`,
      text`;(function (first = ${value}, ${name}) {\n${block}})()¶`,
      text`;(function ${name}() {\n${block}})()¶`,
      text`;[...(function* () {\n${block}yield ${value}¶})()]¶`,
      text`void { ${name}() {}, get value() {\n${block}} }.value¶`,
      text`new (class ${name} { #${name} = ${withoutPrivateNames(value)}¶ constructor() {\n${inClass}} })()¶`,
      text`void class { static #${name}; static {\n${inClass}} }¶`,
      text`«${name}|${inClass}»¶`,
    ),
  };
});
