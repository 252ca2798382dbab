import type { LoadHook, ResolveHook } from "node:module";
import { contextForNext, loadCompiled, noteResolved, otherSpecifier } from "./import-hooks.ts";

export const resolve: ResolveHook = async (specifier, context, next) => {
  const { parentURL } = context;
  try {
    return noteResolved(await next(specifier, context), parentURL);
  } catch (error) {
    return noteResolved(await next(otherSpecifier(specifier, parentURL, error), context), parentURL);
  }
};

export const load: LoadHook = async (url, context, next) => {
  const ours = contextForNext(url, context);
  if (!ours) return next(url, context);
  const answer = await Promise.resolve(next(url, ours)).then(
    (loaded) => ({ loaded }),
    (error: unknown) => ({ error }),
  );
  return loadCompiled(url, answer);
};
