// What the user's own presets and plugins do for a file, which is what we then leave alone.
import type { ParserOptions, ParserPlugin } from "@babel/parser";

/** The part of Babel's resolved options that we read. */
export interface FileOptions {
  cwd: string;
  filename?: string;
  plugins: { key?: string }[];
}

export interface UserTransforms {
  typescript: boolean;
  jsx: boolean;
  decorators: boolean;
}

export function userTransforms({ plugins }: FileOptions, parserOptions: ParserOptions): UserTransforms {
  const syntax = (parserOptions.plugins ?? []).map(nameOf);
  const hasPlugin = (name: string): boolean => plugins.some(({ key }) => key === name);
  return {
    typescript: hasPlugin("transform-typescript"),
    jsx: syntax.includes("jsx") || hasPlugin("transform-react-jsx"),
    decorators: syntax.includes("decorators") || syntax.includes("decorators-legacy"),
  };
}

export function nameOf(plugin: ParserPlugin): string {
  return typeof plugin === "string" ? plugin : plugin[0];
}
