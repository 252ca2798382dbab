const CODE = "ERR_CORINNA_COMPILE";

/** Node prints an error's stack and properties, so a fault in the user's file is trimmed to its message. */
export function toLoadError(error: Error): Error {
  for (const key of Object.keys(error)) Object.defineProperty(error, key, { enumerable: false });
  return Object.assign(error, { code: CODE, stack: `${error.name}: ${error.message}` });
}

/** By its code, because it may have come from the hooks thread. */
export function isLoadError(error: unknown): error is Error {
  return (error as NodeJS.ErrnoException | undefined)?.code === CODE;
}
