import { PRIVATE } from "../cache-tags";
import { TextResponse } from "../text-response";

/** The commonest answer. It sets every header itself, as to copy those of the call would take longer. */
export function documentsResponse(json: string, status = 200): Response {
  const response = new TextResponse(json, { status });
  const { headers } = response;
  headers.set("Cache-Control", PRIVATE);
  headers.set("Content-Type", "application/json");
  headers.set("Vary", "Strapi-Response-Format");
  headers.set("X-Content-Type-Options", "nosniff");
  return response;
}
