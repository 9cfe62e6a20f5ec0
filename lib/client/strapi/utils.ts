// The types of `@strapi/utils` in a project. They only declare: `lib/strapi` provides the values.
import type { Env } from "./config-params";
import type { Untyped } from "./untyped";

type ErrorName =
  `${"Application" | "Validation" | "Pagination" | "NotFound" | "Forbidden" | "Unauthorized" | "Policy" | "RateLimit" | "PayloadTooLarge" | "NotImplemented"}Error`;

type ErrorClass = new (message?: string, details?: unknown) => Error & { details: Untyped };

export declare const errors: Record<ErrorName, ErrorClass>;
export declare const env: Env;
