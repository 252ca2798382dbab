import { formatWarning } from "@corinna/compiler";
import type { Warning } from "@corinna/compiler";
import type { LoaderContext } from "./webpack.ts";

export type Warn = (warning: Warning, filename: string) => void;

/** For a host with no channel of its own. */
export const warnOnConsole: Warn = (warning, filename) => console.warn(formatWarning(warning, filename));

export function warnThroughLoader(context: Pick<LoaderContext<unknown>, "emitWarning">): Warn {
  return (warning, filename) => {
    const error = new Error(formatWarning(warning, filename));
    context.emitWarning(Object.assign(error, { name: "Warning", hideStack: true, stack: "" }));
  };
}
