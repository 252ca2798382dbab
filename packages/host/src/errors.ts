import { CompileError, OptionError } from "@corinna/compiler";

/** A fault in the user's files or set-up. Its message says all, so it needs no stack trace. */
export class HostError extends Error {
  override name = "HostError";
}

/** Whether the error is the user's to fix, as opposed to a fault of ours. */
export function isUserError(error: unknown): error is Error {
  return error instanceof HostError || error instanceof CompileError || error instanceof OptionError;
}

/** An error as a webpack loader hands it on: the user's own is shown without our stack. */
export function forLoader(error: unknown): Error {
  return isUserError(error) ? Object.assign(error, { hideStack: true, stack: "" }) : (error as Error);
}
