import { CmsError } from "../errors";

/** How long a write waits for another process's. */
export const LOCK_WAIT_MS = 20_000;

const OUTAGES = {
  away: "The database is not available.",
  locked: "The database is locked by another process.",
  full: "The database cannot be written to: its disk is full or failing.",
};

/** The database, not the request, is at fault. */
export class DatabaseOutage extends CmsError {
  constructor(kind: keyof typeof OUTAGES, cause: unknown) {
    super("ServiceUnavailableError", OUTAGES[kind], { retryAfter: 5 }, { cause });
  }
}

export function valueTaken(cause: unknown): CmsError {
  return new CmsError("ConflictError", "A value that must be unique is already taken.", {}, { cause });
}

export function ranTooLong(timeoutMs: number): CmsError {
  return new CmsError(
    "ValidationError",
    `A query may run for at most ${timeoutMs / 1000} seconds. Filter or sort by less, or by indexed fields.`,
  );
}

export function tooManySlowQueries(): CmsError {
  return new CmsError("RateLimitError", "Too many slow queries are waiting. Try again later.");
}

export function isLockedOut(error: unknown): boolean {
  return error instanceof DatabaseOutage && error.message === OUTAGES.locked;
}
