// Lines of classes, each printed twice: with parameters, and with the constructor that a person would write.
// Ordinary classes and classes with named arguments stand in between, and are the same in both.
import fc from "fast-check";

const pick = (...values) => fc.constantFrom(...values);
const sometimes = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

/** What a piece of code reads, by position among the names in its sight, and when it throws. */
const effect = fc.record({ reads: fc.array(fc.nat(9), { maxLength: 2 }), throwsOn: pick(0, 0, 0, 0, 0, 3) });

const item = fc.record({
  form: pick("private", "public", "reader", "plain", "pattern"),
  operator: pick("=", "=", "??=", "||="),
  fallback: sometimes(fc.oneof(effect, pick(0, 7))),
});

const bodyField = fc.record({
  form: pick("private", "public", "property"),
  value: fc.oneof(effect, pick(5, "[]")),
  block: pick(undefined, undefined, "last", "return"),
});

const block = fc.record({
  effect,
  returns: fc.boolean(),
  declares: pick("", "const", "var"),
  writes: sometimes(fc.nat(9)),
});

const withParameters = fc.record({
  kind: fc.constant("parameters"),
  items: fc.array(item, { maxLength: 4 }),
  rest: sometimes(pick("reader", "plain")),
  superArguments: sometimes(fc.array(effect, { maxLength: 3 })),
  fields: fc.array(bodyField, { maxLength: 3 }),
  blocks: fc.array(block, { maxLength: 3 }),
  // Each has the class registered, which must change nothing.
  feature: pick("", "", "sealed", "destruct", "role"),
});

const other = fc.record({ kind: pick("ordinary", "bare", "setter", "named", "positions", "superArgs", "relay") });

export const line = fc
  .array(fc.oneof(withParameters, other), { minLength: 1, maxLength: 4 })
  .filter((classes) => classes.some(({ kind }) => kind === "parameters"));

const value = pick(undefined, null, 0, 1, 2, 3, { n: 1 }, { n: 3 }, {});
export const call = fc.array(value, { maxLength: 5 });

/** `names` are the expressions in sight. */
function printEffect(label, { reads, throwsOn }, names) {
  const values = names.length > 0 ? reads.map((index) => names[index % names.length]) : [];
  return `step(${[JSON.stringify(label), throwsOn, ...values]})`;
}

const printValue = (label, given, names) => (typeof given === "object" ? printEffect(label, given, names) : `${given}`);

function printOther({ kind }, id, heritage) {
  const [state, above] = [`state() { return [super.state?.(), m${id}]; }`, heritage !== ""];
  const adjust = `ADJUST { step("adjust ${id}", 0, this.state()); }`;
  const body = {
    ordinary: `own${id} = step("property ${id}"); constructor(...all) { ${above ? "super(...all);" : ""} step("${id}", 0, all); }`,
    bare: "",
    setter: `set f${id + 1}_0(value) { step("setter", 0, value, this.state()); } state() { return super.state?.(); }`,
    named: `field m${id} :param(m${id}) = 1; ADJUST (:n = 0) { step("n", 3, n); } ${adjust} ${state}`,
    positions: `field m${id} :param; NEWARGS (m${id}); ${adjust} ${state}`,
    superArgs: `field m${id} :param = 2; ${above ? "SUPERARGS (:n = 4) { return [n, { n }]; }" : ""} ${adjust} ${state}`,
    relay: `field m${id} = step("field ${id}"); ${adjust} ${state}`,
  }[kind];
  return `class C${id}${heritage} { ${body} }`;
}

/** The class in both spellings. Each part adds to both. */
function printWithParameters(unit, id, heritage) {
  const ours = { list: [], attributes: [], body: [] };
  const hand = { list: [], members: [], defaults: [], statements: [] };
  const [argumentNames, inSight] = [[], []];
  const stored = [];
  const spelled = (side) => inSight.map((name) => name[side]);

  const store = (name, form) => {
    const slot = form === "public" ? `this.${name}` : `this.#${name}`;
    if (form !== "public") hand.members.push(`#${name};`);
    if (form === "reader") hand.members.push(`get ${name}() { return this.#${name}; }`);
    stored.push({ ours: name, hand: slot });
    inSight.push(stored.at(-1));
    return slot;
  };
  const attributeOf = (form) => (form === "private" ? "" : ` :${form}`);

  // By hand, every default is a statement, which is the plainest way to say when each runs.
  unit.items.forEach(({ form, operator, fallback }, index) => {
    const name = `f${id}_${index}`;
    const isField = form !== "plain" && form !== "pattern";
    const sign = isField ? operator : "=";
    const given = fallback !== undefined && printValue(`default ${name}`, fallback, argumentNames);
    const head = isField ? `field ${name}${attributeOf(form)}` : form === "pattern" ? `{ n: ${name} }` : name;
    ours.list.push(given ? `${head} ${sign} ${given}` : head);
    hand.list.push(given ? `${name} = undefined` : name);
    if (given) hand.defaults.push(`${sign === "=" ? `if (${name} === undefined) ` : ""}${name} ${sign} ${given};`);
    if (form === "pattern") hand.defaults.push(`({ n: ${name} } = ${name});`);
    argumentNames.push(name);
    if (isField) hand.statements.push(`${store(name, form)} = ${name};`);
    else inSight.push({ ours: name, hand: name });
  });
  if (unit.rest) {
    const name = `rest${id}`;
    ours.list.push(unit.rest === "plain" ? `...${name}` : `field ...${name} :reader`);
    hand.list.push(`...${name}`);
    argumentNames.push(name);
    if (unit.rest === "plain") inSight.push({ ours: name, hand: name });
    else hand.statements.push(`${store(name, "reader")} = ${name};`);
  }

  const passed =
    (heritage && unit.superArguments?.map((each) => printEffect(`super ${id}`, each, argumentNames))) || "";
  if (passed) ours.attributes.push(`:super(${passed})`);
  const hasRole = unit.feature === "role";
  if (heritage || hasRole) hand.defaults.push(`super(${passed});`);
  if (unit.feature === "sealed") ours.attributes.push(":sealed");
  if (unit.feature === "destruct") ours.body.push("DESTRUCT {}");
  if (hasRole) ours.attributes.push(`:does(R${id})`);
  const parent = hasRole ? ` extends class${heritage} { #role = step("role field ${id}"); }` : heritage;

  unit.fields.forEach(({ form, value: given, block: ending }, index) => {
    const name = `b${id}_${index}`;
    if (form === "property") {
      for (const members of [ours.body, hand.members]) members.push(`${name} = step("${name}");`);
      return;
    }
    const [mine, theirs] = ["ours", "hand"].map((side) => printValue(name, given, spelled(side)));
    const early = ending === "return" ? `if (local === 1) return "early";` : "";
    const initializer = ending ? `{ const local = ${mine}; ${early} [local] }` : `= ${mine};`;
    ours.body.push(`field ${name}${attributeOf(form)} ${initializer}`);
    const result = ending ? `(() => { const local = ${theirs}; ${early} return [local]; })()` : theirs;
    hand.statements.push(`${store(name, form)} = ${result};`);
  });
  if (hasRole) hand.statements.push(`step("role block ${id}", 0, this.state());`);

  unit.blocks.forEach(({ effect: work, returns, declares, writes }, index) => {
    const [mine, theirs] = ["ours", "hand"].map((side) => {
      const result = printEffect(`block ${id} ${index}`, work, [...spelled(side), "new.target.name"]);
      const target = writes !== undefined && stored[writes % stored.length]?.[side];
      return [
        declares
          ? `step("outer", 0, ${declares === "var" ? "local" : "0"}); ${declares} local = ${result};`
          : `step("outer", 0, local, ${result});`,
        returns && `if (step("test", 0, ${spelled(side)[0] ?? 0})) return;`,
        target && `${target} = ${index};`,
        `step("end", 0, this.state())`,
      ]
        .filter(Boolean)
        .join(" ");
    });
    ours.body.push(`ADJUST { ${mine} }`);
    hand.statements.push(`(() => { ${theirs} })();`);
  });

  // A parent may call it before this class's fields exist.
  const state = (side) =>
    `#here; state() { return [super.state?.(), #here in this && [${stored.map((name) => name[side])}]]; }`;
  const role = `role R${id} { field role = step("role field ${id}"); ADJUST { step("role block ${id}", 0, this.state()); } }`;
  const constructor = `constructor(${hand.list}) { ${[...hand.defaults, ...hand.statements].join("\n")} }`;
  return {
    ours: `${role}\nclass C${id}(${ours.list.join(", ")})${heritage} ${ours.attributes.join(" ")} {\n${[...ours.body, state("ours")].join("\n")}\n}`,
    hand: `class C${id}${parent} {\n${[...hand.members, constructor, state("hand")].join("\n")}\n}`,
  };
}

/** `side` is "ours" or "hand". The program gives all of its classes. */
export function printLine(classes, side) {
  const declarations = classes.map((unit, id) => {
    const heritage = id > 0 ? ` extends C${id - 1}` : "";
    return unit.kind === "parameters" ? printWithParameters(unit, id, heritage)[side] : printOther(unit, id, heritage);
  });
  return `const local = "outer";\n${declarations.join("\n")}\nreturn [${classes.map((_, id) => `C${id}`)}];`;
}
