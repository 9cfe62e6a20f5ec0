const statuses = {
  ApplicationError: 400,
  PaginationError: 400,
  ValidationError: 400,
  UnauthorizedError: 401,
  ForbiddenError: 403,
  NotFoundError: 404,
  MethodNotAllowedError: 405,
  ConflictError: 409,
  PreconditionFailedError: 412,
  PayloadTooLargeError: 413,
  RateLimitError: 429,
  ServiceUnavailableError: 503,
} as const;

/** A refusal that its caller can act on. The names are Strapi's, where Strapi has one. */
export class CmsError extends Error {
  override readonly name: keyof typeof statuses;
  readonly status: number;
  readonly details: Record<string, unknown>;

  constructor(
    name: keyof typeof statuses,
    message: string,
    details: Record<string, unknown> = {},
    options?: ErrorOptions,
  ) {
    super(message, options);
    this.name = name;
    this.status = statuses[name];
    this.details = details;
  }
}

/** A fault in settings, schemas or stored data, which stops a command until a person mends it. */
export class SetupError extends Error {
  override readonly name = "SetupError";
}

export type Path = readonly (string | number)[];

export interface Issue {
  path: Path;
  message: string;
}

export function invalid(message: string, details?: Record<string, unknown>): CmsError {
  return new CmsError("ValidationError", message, details);
}

/** Private and unknown fields get the same answer, so that it gives neither away. */
export function invalidKey(key: string, place: string): CmsError {
  return invalid(`Invalid key ${key} in ${place}.`, { key, path: place });
}

export function invalidFields(issues: readonly Issue[]): CmsError {
  const errors = issues.map(({ path, message }) => ({
    path: path.map(String),
    message,
    name: "ValidationError",
  }));
  return invalid([...new Set(issues.map(({ message }) => message))].join(" "), { errors });
}

/** Something that Masthead depends on is away, so the same request may work a little later. */
export function unavailable(message: string, cause: unknown): CmsError {
  return new CmsError("ServiceUnavailableError", message, { retryAfter: 5 }, { cause });
}

export function notFound(message = "Not Found"): CmsError {
  return new CmsError("NotFoundError", message);
}
