// What the user's own presets and plugins do for a file, which is what we then leave alone.
import { join } from "node:path";
import type { ParserOptions, ParserPlugin } from "@babel/parser";

/** The part of Babel's resolved options that we read. */
export interface FileOptions {
  cwd: string;
  filename?: string;
  caller?: { name: string };
  plugins: { key?: string }[];
}

export function filenameOf({ cwd, filename }: FileOptions): string {
  return filename ?? join(cwd, "unknown.js");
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

/** babel-plugin-istanbul has no name of its own, so its key is its path. */
export function measuresCoverage({ plugins }: FileOptions): boolean {
  return plugins.some(({ key }) => key?.includes("babel-plugin-istanbul"));
}

export function nameOf(plugin: ParserPlugin): string {
  return typeof plugin === "string" ? plugin : plugin[0];
}
