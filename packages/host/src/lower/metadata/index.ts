// `emitDecoratorMetadata`, written as one more decorator. Oxc and SWC would name each imported type as a value, which
// an ES module cannot link if it is an interface, nor read if the import is circular. esbuild writes no metadata at all.
//
//   import { Order } from "./order";       import { Order } from "./order"; import * as _types0 from "./order";
//   @Column() order: Order;                @Column() @_metadata(() => ({ type: _kindOf(() => _types0, "Order") })) order: Order;
import type * as t from "@babel/types";
import { parameterDecorators } from "@corinna/compiler";
import type { MappedCode } from "@corinna/compiler";
import MagicString from "magic-string";
import { TYPESCRIPT_FILE } from "../../extensions.ts";
import { nodesOf } from "../../references.ts";
import { mayHaveDecorators } from "../detect.ts";
import { parseIfValid, withEdits } from "../edit-typescript.ts";
import { languageSettings } from "../tsconfig.ts";
import type { LanguageSettings } from "../settings.ts";
import { HELPERS, METADATA } from "./helpers.ts";
import { TypeValues } from "./type-values.ts";

type Member = t.ClassBody["body"][number];
type Facts = Partial<Record<"type" | "paramtypes" | "returntype", string>>;

/** Takes TypeScript and gives TypeScript, with a map that goes on from the input's. It is the input if none is due. */
export function withMetadata(input: MappedCode, filename: string, given?: LanguageSettings): MappedCode {
  if (!TYPESCRIPT_FILE.test(filename) || !mayHaveDecorators(input.code)) return input;
  const settings = given ?? languageSettings(filename);
  const program = settings.legacyDecorators && settings.decoratorMetadata && parseIfValid(input.code, filename);
  if (!program) return input;

  const nodes = nodesOf(program);
  const types = TypeValues.inFile(nodes, filename, settings.strictNullChecks);
  const text = new MagicString(input.code);
  // Decorators run from the last to the first, so every one of the user's sees the metadata.
  const describe = (node: t.Class | Member, parameters: t.Node[], facts: () => Facts): void => {
    const last = [...(("decorators" in node && node.decorators) || []), ...parameterDecorators(parameters)].at(-1);
    if (!last) return;
    const properties = Object.entries(facts()).map(([key, value]) => `${key}: ${value}`);
    if (properties.length > 0) text.appendLeft(last.end!, ` @${METADATA}(() => ({ ${properties.join(", ")} }))`);
  };
  for (const node of nodes) {
    if (node.type !== "ClassDeclaration") continue;
    const constructor = node.body.body.find(isConstructor);
    const inClass = types.within(node);
    describe(node, constructor?.params ?? [], () =>
      constructor ? { paramtypes: inClass.list(constructor.params) } : {},
    );
    for (const member of node.body.body) {
      if (member === constructor) continue;
      describe(member, "params" in member ? member.params : [], () => factsOf(member, node, inClass.within(member)));
    }
  }
  if (!text.hasChanged()) return input;

  for (const [declaration, name] of types.namespaces) {
    text.appendLeft(declaration.end!, `; import * as ${name} from ${JSON.stringify(declaration.source.value)};`);
  }
  text.append(HELPERS);
  return withEdits(input, text, filename);
}

function isConstructor(member: Member): member is t.ClassMethod {
  return member.type === "ClassMethod" && member.kind === "constructor";
}

function factsOf(member: Member, owner: t.Class, types: TypeValues): Facts {
  if (member.type !== "ClassMethod")
    return { type: types.of("typeAnnotation" in member ? member.typeAnnotation : null) };
  if (member.kind === "method") {
    const implied = member.async ? "Promise" : "void 0";
    const returntype = member.returnType ? types.of(member.returnType) : implied;
    return { type: "Function", paramtypes: types.list(member.params), returntype };
  }
  const accessor = (kind: "get" | "set"): t.ClassMethod | undefined =>
    owner.body.body.find(
      (other): other is t.ClassMethod =>
        other.type === "ClassMethod" &&
        other.kind === kind &&
        other.static === member.static &&
        keyOf(other) === keyOf(member),
    );
  const parameters = accessor("set")?.params ?? [];
  const type = parameters[0] ? types.ofParameter(parameters[0]) : types.of(accessor("get")?.returnType);
  return { type, paramtypes: types.list(parameters) };
}

function keyOf({ key }: t.ClassMethod): unknown {
  return key.type === "Identifier" ? key.name : "value" in key ? key.value : key;
}
