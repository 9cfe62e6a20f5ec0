import { GraphQLError, type ExecutionResult } from "graphql";
import { CmsError, keepUncached } from "@/lib/cms";
import { errorBody } from "../error-response";

function codeOf({ name, status }: { name: string; status: number }): string {
  if (status === 401 || status === 403) return "FORBIDDEN";
  if (name === "ValidationError") return "BAD_USER_INPUT";
  if (name === "InternalServerError") return "INTERNAL_SERVER_ERROR";
  return `STRAPI_${name.replaceAll(/(?<=[a-z])(?=[A-Z])/g, "_").toUpperCase()}`;
}

function causeOf(error: Error): Error {
  return error instanceof GraphQLError && error.originalError ? causeOf(error.originalError) : error;
}

function withExtensions(
  error: GraphQLError,
  message: string,
  extensions: GraphQLError["extensions"],
): GraphQLError {
  const { nodes, source, positions, path } = error;
  return new GraphQLError(message, { nodes, source, positions, path, extensions });
}

/** An error of one field, with Strapi's codes. What nobody foresaw is logged, and not shown. */
function fieldError(error: GraphQLError): GraphQLError {
  const cause = causeOf(error);
  // A draft may lack a required value, and the caller should hear which.
  const isOfGraphql = cause instanceof GraphQLError || cause.message.startsWith("Cannot return null");
  if (isOfGraphql)
    return withExtensions(error, error.message, { code: "INTERNAL_SERVER_ERROR", ...error.extensions });
  const { status, name, message, details } = errorBody(cause).error;
  return withExtensions(error, message, {
    code: codeOf({ name, status }),
    error: { name, message, details },
  });
}

/** An error that kept the operation from running. Apollo answers these with 400, whatever the caller accepts. */
function requestError(error: GraphQLError): GraphQLError {
  const cause = causeOf(error);
  if (!(cause instanceof GraphQLError || cause instanceof CmsError)) {
    const unexpected = fieldError(error);
    return withExtensions(error, unexpected.message, { ...unexpected.extensions, http: { status: 500 } });
  }
  const { code = "BAD_USER_INPUT", http } = error.extensions;
  const status = Math.max(http?.status ?? 0, 400);
  return withExtensions(error, error.message, { code, http: { status, headers: http?.headers } });
}

export function formatResult({ errors, ...result }: ExecutionResult): ExecutionResult {
  if (!errors) return result;
  // Its status is 200 all the same, and the cause may pass.
  keepUncached();
  const located = errors.map((error: Error) =>
    error instanceof GraphQLError ? error : new GraphQLError(error.message, { originalError: error }),
  );
  return { errors: located.map(result.data === undefined ? requestError : fieldError), ...result };
}
