// Writes the runtime's source as data, one entry for each top-level declaration. The compiler reads no
// files, and picks from this list for `runtime: "inline"` and for ejected code.
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { parse } from "@babel/parser";
import { isReferenced, traverse } from "@babel/types";
import { transformSync } from "oxc-transform";

const sourceFolder = new URL("../src/", import.meta.url);
const outputFolder = new URL("../dist/", import.meta.url);

function readDeclarations(file) {
  const source = readFileSync(new URL(file, sourceFolder), "utf8");
  const statements = parse(source, { sourceType: "module", plugins: ["typescript"] }).program.body;
  return statements.flatMap((statement) => {
    const node = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
    if (!node || node.source) return [];
    const typescript = source.slice(node.start, node.end);
    const javascript = transformSync("part.ts", `${typescript}\nexport {};`)
      .code.replace(/^export \{\};\n/m, "")
      .replaceAll("\t", "  ")
      .trim();
    return {
      name: (node.id ?? node.declarations[0].id).name,
      typescript,
      javascript,
      typeMentions: mentions(node),
      mentions: mentions(parse(javascript).program),
    };
  });
}

function mentions(root) {
  const names = new Set();
  traverse(root, (node, ancestors) => {
    const [parent, grandparent] = [ancestors.at(-1)?.node, ancestors.at(-2)?.node];
    if (node.type === "Identifier" && isReferenced(node, parent, grandparent)) names.add(node.name);
  });
  return [...names];
}

const files = readdirSync(sourceFolder, { recursive: true }).filter((file) => file.endsWith(".ts"));
const all = files.toSorted().flatMap(readDeclarations);
const names = new Set(all.map(({ name }) => name));
if (names.size !== all.length) throw new Error("Top-level names must be unique across the runtime.");

const partOf = Object.fromEntries(
  readdirSync(new URL("parts", sourceFolder)).flatMap((file) => {
    const { body } = parse(readFileSync(new URL(`parts/${file}`, sourceFolder), "utf8"), {
      sourceType: "module",
    }).program;
    return body.flatMap(({ specifiers }) =>
      specifiers.map(({ exported }) => [exported.name, file.slice(0, -".ts".length)]),
    );
  }),
);

const table = Object.fromEntries(
  all.map(({ name, typescript, javascript, mentions, typeMentions }) => [
    name,
    {
      javascript,
      typescript,
      part: partOf[name],
      uses: mentions.filter((used) => names.has(used)),
      typescriptUses: typeMentions.filter((used) => names.has(used)),
      globals: mentions.filter((used) => used in globalThis && !names.has(used)),
    },
  ]),
);

mkdirSync(outputFolder, { recursive: true });
writeFileSync(
  new URL("declarations.js", outputFolder),
  `export const declarations = ${JSON.stringify(table, null, 2)};\n`,
);
