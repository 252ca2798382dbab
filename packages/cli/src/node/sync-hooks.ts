import type { LoadFnOutput, LoadHookContext, ResolveFnOutput, ResolveHookContext } from "node:module";
import { loadCompiled, noteResolved, otherSpecifier } from "./import-hooks.ts";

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

  load: (url, context, next) => (isImport(context) && loadCompiled(url)) || next(url, context),
};
