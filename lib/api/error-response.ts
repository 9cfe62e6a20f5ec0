import { CmsError } from "@/lib/cms";

const unexpected = {
  status: 500,
  name: "InternalServerError",
  message: "Internal Server Error",
  details: {},
};

/** The one place that turns an error into Strapi's error body. */
export function errorResponse(error: unknown, headers: Record<string, string> = {}): Response {
  if (!(error instanceof CmsError)) console.error(error);
  const { status, name, message, details } = error instanceof CmsError ? error : unexpected;
  const retry = "retryAfter" in details ? { "Retry-After": String(details.retryAfter) } : undefined;
  return Response.json(
    { data: null, error: { status, name, message, details } },
    { status, headers: { "Cache-Control": "no-store", ...retry, ...headers } },
  );
}
