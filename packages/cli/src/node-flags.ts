/** The flags that this Node was given, on its command line or in NODE_OPTIONS. */
export function nodeFlags(): string[] {
  const fromEnvironment = (process.env.NODE_OPTIONS ?? "").match(/(?:"(?:\\.|[^"\\])*"|[^\s"])+/g) ?? [];
  return [...fromEnvironment.map((word) => word.replaceAll('"', "")), ...process.execArgv];
}

/** The names given with `--conditions` or `-C`. */
export function customConditions(): string[] {
  return nodeFlags().flatMap((flag, index, flags) => {
    if (flag === "-C" || flag === "--conditions") return flags[index + 1] ?? [];
    return /^--conditions=(.*)/s.exec(flag)?.[1] ?? [];
  });
}
