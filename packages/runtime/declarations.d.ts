/** One top-level declaration of the runtime, as `scripts/list-declarations.js` records it. */
export interface Declaration {
  /** Empty for a type. */
  javascript: string;
  typescript: string;
  /** The file under `parts/` that exports it, without the extension. */
  part?: string;
  /** The other declarations that its JavaScript needs. */
  uses: string[];
  typescriptUses: string[];
  /** The built-in names that it reads, such as `Object`. */
  globals: string[];
}

export const declarations: Record<string, Declaration>;
