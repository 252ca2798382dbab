import { HostError, loadPeer, resolvePeer, VERSION } from "@corinna/host";
import type { Linter } from "eslint";

type Parser = Extract<Linter.Parser, { parseForESLint: unknown }>;

const DOOR = "corinna/eslint";

/** typescript-eslint's parser, if the project has it. It is slow to load, so that waits for the first file. */
export function findTypeScriptParser(): Linter.Parser | undefined {
  const name = ["typescript-eslint", "@typescript-eslint/parser"].find(isInstalled);
  if (!name) return undefined;
  let parser: Parser | undefined;
  return {
    meta: { name: `${DOOR} (${name})`, version: VERSION },
    parseForESLint(text: string, options: unknown) {
      if (!parser) {
        const loaded = loadPeer<Parser & { parser?: Parser }>(name, DOOR);
        parser = loaded.parser ?? loaded;
      }
      return parser.parseForESLint(text, options);
    },
  };
}

function isInstalled(name: string): boolean {
  try {
    return Boolean(resolvePeer(name, DOOR));
  } catch (error) {
    if (error instanceof HostError) return false;
    throw error;
  }
}
