import { CmsError, unavailable } from "@/lib/cms";

const unexpected = {
  status: 500,
  name: "InternalServerError",
  message: "Internal Server Error",
  details: {},
};

function isDiskFull(error: unknown): boolean {
  return ["ENOSPC", "EDQUOT", "EFBIG"].includes(Object(error).code);
}

/** The one place that turns an error into Strapi's error body. */
export function errorBody(thrown: unknown): { data: null; error: typeof unexpected } {
  const error = isDiskFull(thrown) ? unavailable("The server's disk is full.", thrown) : thrown;
  if (!(error instanceof CmsError)) console.error(error);
  else if (error.status === 503 && error.cause) console.error(`${error.message} (${String(error.cause)})`);
  const { status, name, message, details } = error instanceof CmsError ? error : unexpected;
  return { data: null, error: { status, name, message, details } };
}

export function errorResponse(error: unknown, headers: Record<string, string> = {}): Response {
  const body = errorBody(error);
  const { status, details } = body.error;
  const { retryAfter } = Object(details);
  const retry = retryAfter === undefined ? undefined : { "Retry-After": String(retryAfter) };
  const challenge = status === 401 && { "WWW-Authenticate": "Bearer" };
  return Response.json(body, {
    status,
    headers: { "Cache-Control": "no-store", ...retry, ...challenge, ...headers },
  });
}
