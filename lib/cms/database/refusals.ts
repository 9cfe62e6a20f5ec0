import { CmsError } from "../errors";

/** How long a write waits for another process's. */
export const LOCK_WAIT_MS = 20_000;

export function valueTaken(cause: unknown): CmsError {
  return new CmsError("ConflictError", "A value that must be unique is already taken.", {}, { cause });
}

const LOCKED = "The database is locked by another process.";

export function isLockedOut(error: unknown): boolean {
  return error instanceof CmsError && error.message === LOCKED;
}

export function lockedOut(cause: unknown): CmsError {
  return new CmsError("ServiceUnavailableError", LOCKED, {}, { cause });
}
