import type * as t from "@babel/types";
import { member, nameIn } from "./output.ts";
import type { Output } from "./output.ts";
import type { CommonJsSettings } from "./settings.ts";

export type Import = t.ImportDeclaration | t.ExportAllDeclaration | t.ExportNamedDeclaration;

export function isImport(statement: t.Statement): statement is Import {
  return "source" in statement && !!statement.source;
}

/**
 * Rewrites `import a, { b } from "./x"` as `const x_1 = __importStar(require("./x"));`. Gives the expression for each
 * name that it binds, or exports: `x_1.default` for `a`, and `x_1.b` for `b`.
 */
export function convertImport(statement: Import, output: Output, settings: CommonJsSettings): Map<string, string> {
  const source = statement.source!;
  const surround = (before: string, after: string): void => {
    output.text.update(statement.start!, source.start!, before);
    if (source.end! < statement.end!) output.text.update(source.end!, statement.end!, after);
    else output.text.appendLeft(source.end!, after);
  };
  if (statement.type === "ExportAllDeclaration") {
    surround(`${output.helper("__exportStar")}(require(`, "), exports);");
    return new Map();
  }
  const names = statement.specifiers.map(namesOf);
  if (names.length === 0) {
    surround("require(", ");");
    return new Map();
  }

  const helper = interopFor(
    names.map(([, key]) => key),
    settings,
  );
  const stem = source.value.replace(/^.*[/:]|\.\w+$/g, "").replace(/\W|^(?=\d)/g, "_");
  const variable = output.freeName(`${stem}_1`);
  if (helper) surround(`const ${variable} = ${output.helper(helper)}(require(`, "));");
  else surround(`const ${variable} = require(`, ");");
  return new Map(names.map(([name, key]) => [name, key === undefined ? variable : member(variable, key)]));
}

/** The name in this module, and the key in the other, which a namespace lacks. */
function namesOf(specifier: (t.ImportDeclaration | t.ExportNamedDeclaration)["specifiers"][0]): [string, string?] {
  switch (specifier.type) {
    case "ImportSpecifier":
      return [specifier.local.name, nameIn(specifier.imported)];
    case "ImportDefaultSpecifier":
      return [specifier.local.name, "default"];
    case "ImportNamespaceSpecifier":
      return [specifier.local.name];
    case "ExportSpecifier":
      return [nameIn(specifier.exported), nameIn(specifier.local)];
    default:
      return [nameIn(specifier.exported)];
  }
}

function interopFor(
  keys: (string | undefined)[],
  { wrapsDefault, wrapsNamespace }: CommonJsSettings,
): "__importDefault" | "__importStar" | undefined {
  if (keys.includes(undefined)) return wrapsNamespace ? "__importStar" : undefined;
  if (!wrapsDefault || !keys.includes("default")) return undefined;
  return keys.every((key) => key === "default") ? "__importDefault" : "__importStar";
}
