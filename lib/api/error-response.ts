import { CmsError } from "@/lib/cms";

const unexpected = {
  status: 500,
  name: "InternalServerError",
  message: "Internal Server Error",
  details: {},
};

/** The one place that turns an error into Strapi's error body. */
export function errorBody(error: unknown): { data: null; error: typeof unexpected } {
  if (!(error instanceof CmsError)) console.error(error);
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
