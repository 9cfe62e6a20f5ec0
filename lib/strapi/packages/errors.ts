import { CmsError, type Dictionary } from "@/lib/cms";

/** Being a `CmsError`, it is a refusal to every face of the engine, as the engine's own are. */
class ApplicationError extends CmsError {
  constructor(message = "An application error occurred", details: Dictionary = {}) {
    super("ApplicationError", message, details);
  }

  /** So that project code can catch the engine's errors by Strapi's classes. */
  static override [Symbol.hasInstance](error: unknown): boolean {
    if (isEngineError(error)) return this === ApplicationError || error.name === this.name;
    return Function.prototype[Symbol.hasInstance].call(this, error);
  }
}

export function isEngineError(error: unknown): error is CmsError {
  return error instanceof CmsError && error.constructor === CmsError;
}

function errorClass(name: string, status: number, usual: string, Base = ApplicationError): typeof Base {
  const Class = class extends Base {
    constructor(message = usual, details?: Dictionary) {
      super(message, details);
      Object.assign(this, { name, status });
    }
  };
  return Object.defineProperty(Class, "name", { value: name });
}

const ValidationError = errorClass("ValidationError", 400, "Validation failed");
const ForbiddenError = errorClass("ForbiddenError", 403, "Forbidden access");

interface YupError {
  path?: string;
  message: string;
  inner?: YupError[];
}

class YupValidationError extends ValidationError {
  constructor(error: YupError, message?: string) {
    const errors = (error.inner?.length ? error.inner : [error]).map(({ path = "", message }) => ({
      path: path.split(/[.[\]]+/).filter(Boolean),
      message,
      name: "ValidationError",
    }));
    super(message ?? error.message, { errors });
  }
}

/** The `errors` of `@strapi/utils`. */
export const errors = {
  ApplicationError,
  ValidationError,
  YupValidationError,
  ForbiddenError,
  PolicyError: errorClass("PolicyError", 403, "Policy Failed", ForbiddenError),
  PaginationError: errorClass("PaginationError", 400, "Invalid pagination"),
  NotFoundError: errorClass("NotFoundError", 404, "Entity not found"),
  UnauthorizedError: errorClass("UnauthorizedError", 401, "Unauthorized"),
  PayloadTooLargeError: errorClass("PayloadTooLargeError", 413, "Entity too large"),
  RateLimitError: errorClass("RateLimitError", 429, "Too many requests, please try again later."),
  NotImplementedError: errorClass("NotImplementedError", 501, "This feature is not implemented yet"),
};
