// What must hold for any file of standard syntax that somebody else wrote.
import assert from "node:assert/strict";
import { parse } from "@babel/parser";
import { parseFile, translate } from "../src/index.ts";

const SEPARATOR = "\n;";
const CLASS = "class Appended$ { field size :param :reader = 1; }\n";

function parseStandard(source, filename) {
  const isTypeScript = /\.[cm]?tsx?$/.test(filename);
  const plugins = ["decorators", "decoratorAutoAccessors", "deprecatedImportAssert", "exportDefaultFrom"];
  if (isTypeScript) plugins.push("typescript");
  else if (filename.endsWith(".flow") || source.slice(0, 4096).includes("@flow")) plugins.push("flow");
  if (!isTypeScript || filename.endsWith("x")) plugins.push("jsx");
  const sourceType = /\.m[jt]s$/.test(filename) ? "module" : "unambiguous";
  const lenient = { allowReturnOutsideFunction: true, allowUndeclaredExports: true };
  return parse(source, { sourceType, plugins, attachComment: false, ...lenient });
}

const startsOf = (comments) => comments.map(({ start }) => start).join();

/** Throws if the compiler mistreats the file. Gives false if the stock parser refuses it, so it was only tried alone. */
export function checkStandardFile(source, filename) {
  const options = { filename, sourceType: "unambiguous" };
  assert.ok(translate(source, options) === undefined, "it was changed");
  let standard;
  try {
    standard = parseStandard(source, filename);
  } catch {
    return false;
  }

  const extended = source + SEPARATOR + CLASS;
  const { classes, tokens } = parseFile(extended, options);
  assert.deepEqual(
    classes.map(({ name }) => name?.text),
    ["Appended$"],
  );
  // A wrong guess at a regular expression or at JSX shows as a stray bracket, or as a comment too many or too few.
  assert.ok(startsOf(tokens.comments) === startsOf(standard.comments), "the scanner saw other comments");
  for (let index = 0; index < tokens.count; index++) assert.ok(!tokens.isUnpaired(index), "a bracket is unpaired");

  const { code } = translate(extended, options);
  const withoutImport = code.replace(
    /(?:(?:import|const) \{ [^{}]* \} (?:from |= require\()"corinna\/runtime(?:\/\w+)?"\)?;\r?\n[ \t]*)+/,
    "",
  );
  assert.ok(withoutImport.startsWith(`${source}${SEPARATOR}class Appended$ {`), "the user's part was changed");
  parseStandard(code, filename);
  return true;
}
