// The type information that typescript-eslint hands to rules, for a file with the syntax.
import { ONE_FILE_ALONE } from "@corinna/host/checker/own-files";
import type { ts, TypeScript } from "@corinna/host/checker/typescript";
import { findTwins } from "./twins.ts";
import type { Trees } from "./twins.ts";

/** The checker's other methods fail on a node of a kind that they do not expect, as a bare field's twin is. */
const TAKES_ANY_NODE = /AtLocation$|^getContextualType$/;

/** The part of typescript-eslint's parser services that we replace. */
export interface Services {
  tsNodeToESTreeNodeMap: { get(node: ts.Node): unknown; has(node: ts.Node): boolean };
}

/**
 * A program that seems to hold the stand-in in place of the view. Its checker answers for a node's twin. A node with
 * none is part of a head, and is checked as it stands.
 */
export function programOverStandIn(
  ts: TypeScript,
  program: ts.Program,
  trees: Trees,
): { program: ts.Program; originalOf: (node: ts.Node) => ts.Node } {
  const twins = findTwins(ts, trees);
  const originals = new Map([...twins].reverse().map(([node, twin]) => [twin, node]));
  const toView = (value: unknown, method: string): unknown => {
    const twin = twins.get(value as ts.Node);
    return twin && (twin.kind === (value as ts.Node).kind || TAKES_ANY_NODE.test(method)) ? twin : value;
  };
  const checker = new Proxy(program.getTypeChecker(), {
    get(target, key: string) {
      const member = Reflect.get(target, key);
      return typeof member === "function"
        ? (...args: unknown[]) =>
            member.apply(
              target,
              args.map((value) => toView(value, key)),
            )
        : member;
    },
  });
  const getSourceFile: ts.Program["getSourceFile"] = (name) => {
    const found = program.getSourceFile(name);
    return found === trees.viewTree ? trees.standInTree : found;
  };
  return {
    program: { ...program, getSourceFile, getTypeChecker: () => checker },
    originalOf: (node) => originals.get(node) ?? node,
  };
}

/** A tree that a checker can be asked about, since its names are bound. */
export function parseAndBind(
  ts: TypeScript,
  text: string,
  { fileName, languageVersion, scriptKind }: ts.SourceFile & { scriptKind?: ts.ScriptKind },
): ts.SourceFile {
  const tree = ts.createSourceFile(fileName, text, languageVersion, true, scriptKind);
  const host = { ...ts.createCompilerHost(ONE_FILE_ALONE), getSourceFile: () => tree };
  ts.createProgram([fileName], ONE_FILE_ALONE, host).getTypeChecker();
  return tree;
}
