import { checkOptions } from "@corinna/compiler";
import type { Options } from "@corinna/compiler";

/**
 * `["corinna/swc", options]` cannot work among SWC's plugins, since SWC parses first, but it is what its users write. So
 * each door takes the entry out, and its options as ours. Undefined if there is none.
 */
export function takeSwcEntry<List>(plugins: List, where?: string): { options: Options; others: List } | undefined {
  if (!Array.isArray(plugins)) return undefined;
  const entries = plugins.filter(isOurs).map((entry) => (Array.isArray(entry) && entry[1]) || {});
  if (entries.length === 0) return undefined;
  for (const options of entries) checkOptions(options, where);
  return { options: Object.assign({}, ...entries), others: plugins.filter((entry) => !isOurs(entry)) as List };
}

/** Configs for monorepos often give `require.resolve` of the name. */
function isOurs(entry: unknown): boolean {
  const [name] = [entry].flat();
  return /^corinna(?:\/swc)?$|[\\/]corinna[\\/]dist[\\/]swc\.[cm]js$/.test(String(name));
}
