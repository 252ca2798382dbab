/** The extensions that only Corinna gives a meaning. */
export const OWN_EXTENSIONS: readonly string[] = [".cor", ".corx"];

/** Every extension in which the syntax is accepted. */
export const EXTENSIONS: readonly string[] = [
  ...OWN_EXTENSIONS,
  ".ts",
  ".tsx",
  ".mts",
  ".cts",
  ".js",
  ".jsx",
  ".mjs",
  ".cjs",
];

export const OWN_FILE: RegExp = /\.corx?$/;
export const SOURCE_FILE: RegExp = /\.(?:corx?|[cm]?[jt]s|[jt]sx)$/;
export const TYPESCRIPT_FILE: RegExp = /\.(?:corx?|[cm]?ts|tsx)$/;
export const JSX_FILE: RegExp = /\.(?:cor|[jt]s)x$/;
export const DECLARATION_FILE: RegExp = /\.d\.(?:[cm]?ts|[^./\\]+\.ts)$/;
export const INSTALLED_FILE: RegExp = /[\\/]node_modules[\\/]/;

/** The name of a source file, or a specifier, once it is JavaScript: `a.cor` gives `a.js`, and `a.mts` gives `a.mjs`. */
export function javaScriptName(name: string): string {
  return name.replace(/\.(?:corx?|[jt]sx|([cm]?)ts)$/, ".$1js");
}

/** The name that a file of ours would have as standard TypeScript: `a.cor` gives `a.ts`. Other names stay. */
export function typeScriptName(name: string): string {
  return name.replace(/\.cor(x?)$/, ".ts$1");
}

export function declarationName(source: string): string {
  return javaScriptName(source).replace(/\.([cm]?)js$/, ".d.$1ts");
}

/** The files of ours that a specifier may stand for when no file has its name: `./a.js` may mean a.cor, as it may a.ts. */
export const OWN_EXTENSIONS_FOR: Readonly<Record<string, readonly string[]>> = {
  ".js": OWN_EXTENSIONS,
  ".jsx": [".corx"],
};

/** Those files, for one specifier or path. */
export function ownNamesFor(name: string): string[] {
  const [, stem, extension = ""] = /^(.*)(\.jsx?)$/s.exec(name) ?? [];
  return OWN_EXTENSIONS_FOR[extension]?.map((own) => stem + own) ?? [];
}
