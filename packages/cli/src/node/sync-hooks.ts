import type { LoadFnOutput, LoadHookContext, ResolveFnOutput, ResolveHookContext } from "node:module";
import { contextForNext, loadCompiled, noteResolved, otherSpecifier } from "./import-hooks.ts";
import type { Answer } from "./import-hooks.ts";

type Hook<Context, Output> = (
  subject: string,
  context: Context,
  next: (subject: string, context: Context) => Output,
) => Output;

/** Node calls these for `require` too, which has its own hook. */
const isImport = ({ conditions = [] }: { conditions?: Iterable<string> }): boolean =>
  [...conditions].includes("import");

export const syncHooks: {
  resolve: Hook<ResolveHookContext, ResolveFnOutput>;
  load: Hook<LoadHookContext, LoadFnOutput>;
} = {
  resolve(specifier, context, next) {
    if (!isImport(context)) return next(specifier, context);
    const { parentURL } = context;
    try {
      return noteResolved(next(specifier, context), parentURL);
    } catch (error) {
      return noteResolved(next(otherSpecifier(specifier, parentURL, error), context), parentURL);
    }
  },

  load(url, context, next) {
    if (!isImport(context)) return next(url, context);
    const ours = contextForNext(url, context);
    if (!ours) return withFullRequire(next(url, context), url);
    let answer: Answer;
    try {
      answer = { loaded: next(url, ours) };
    } catch (error) {
      answer = { error };
    }
    return withFullRequire(loadCompiled(url, answer), url);
  },
};

/**
 * Once any such hook is registered, Node 22.15 to 22.22, 23, 24.0 to 24.11.0 and 25.0 run imported CommonJS with a
 * `require` that lacks `cache` and more. They are the ones that give no `responseURL`, and have a format of their own
 * for the usual way.
 */
function withFullRequire(loaded: LoadFnOutput, url: string): LoadFnOutput {
  const isAffected = loaded.format === "commonjs" && !("responseURL" in loaded) && url.startsWith("file:");
  return isAffected ? { ...loaded, format: "commonjs-sync" as "commonjs" } : loaded;
}
