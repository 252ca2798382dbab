import { readdirSync, readFileSync } from "node:fs";
import { parse } from "@babel/parser";
import { traverseFast } from "@babel/types";
import { expect, test } from "vitest";
import { compile, translate } from "../src/index.ts";

const RUN = new URL("../../../fixtures/run/", import.meta.url);
const FIXTURES = readdirSync(RUN, { recursive: true }).filter((name) => name.endsWith(".cor"));

/** For each class, the members that exist once the types are stripped. */
function membersOf(code) {
  const classes = [];
  traverseFast(parse(code, { sourceType: "module", plugins: ["typescript", "decorators"] }), (node) => {
    if (node.type !== "ClassBody") return;
    const members = node.body.filter(({ type, declare, abstract }) => !declare && !abstract && !type.startsWith("TS"));
    const labels = members.map(({ static: isStatic, kind = "property", key, type }) => {
      const written = key?.type === "TSAsExpression" ? key.expression : key;
      // With types, a static block sets a decorated class's alias.
      if (key?.id?.name === "alias") return "property StaticBlock";
      const name = String(written?.id?.name ?? written?.name ?? written?.value ?? type);
      // A method that is taken off the prototype is `$name`, and with types "~Class.name".
      return `${isStatic ? "static " : ""}${kind} ${kind === "method" ? name.replace(/^(?:~.*\.\$*|\$+)/, "$") : name}`;
    });
    // Typed output has getters that carry inferred types, and a block that removes them.
    const hasCarriers = labels.some((label) => label.startsWith("get ~"));
    classes.push(labels.slice(hasCarriers ? 1 : 0).filter((label) => !/get ~/.test(label)));
  });
  return classes;
}

test("every class has the same members when it is ejected as when it is compiled", () => {
  expect(FIXTURES.length).toBeGreaterThan(100);
  for (const filename of FIXTURES) {
    const source = readFileSync(new URL(filename, RUN), "utf8");
    const ejected = translate(source, { filename }, {})?.code ?? source;
    expect(membersOf(ejected), filename).toEqual(membersOf(compile(source, { filename }).code));
  }
});

test("each member of a class on one line gets lines of its own", () => {
  const source =
    "class A { field x, y :param :reader; a = 1; b() {} ADJUST { x++; } /* c */ get c() {}field z :reader = 1 }";
  const { body } = parse(compile(source, { filename: "a.js" }).code, { sourceType: "module" }).program.body.at(-1).body;
  const glued = body.filter((member, index) => member.loc.start.line === body[index - 1]?.loc.end.line);
  expect([body.length > 10, glued]).toEqual([true, []]);
});
