import { isUserError } from "@corinna/host";

/** The text for a fault in the user's files, or one that the system reports. Any other error is ours, and is thrown. */
export function describeError(error: unknown): string {
  if (isUserError(error) || (error instanceof Error && "syscall" in error)) return error.message;
  throw error;
}
