import { hash } from "node:crypto";
import { revisionOf, type ContentType, type Dictionary, type Entry, type WriteParams } from "@/lib/cms";
import type { Call } from "../call";
import { documentsResponse } from "./documents-response";
import { inRequestedFormat } from "./v4-format";

function tagsIn(header: string): string[] {
  return header.split(",").map((tag) => tag.trim().replace(/^W\//, ""));
}

/** The revisions that `If-Match` accepts. The hash is ignored: it depends on what was populated. */
export function acceptedRevisions({ req }: Call): number[] | undefined {
  const header = req.header("if-match");
  if (header === undefined || header.trim() === "*") return undefined;
  return tagsIn(header).map((tag) => Number(/^"?(\d+)(-\w*)?"?$/.exec(tag)?.[1]));
}

/** What a request's headers say of its save: the revision that it builds on, and whether it is an autosave. */
export function saveHeaders(call: Call): Pick<WriteParams, "ifRevision" | "occasion"> {
  const isAutosave = call.req.header("masthead-autosave") === "true";
  return { ifRevision: acceptedRevisions(call), occasion: isAutosave ? "autosave" : undefined };
}

export function entityTag(revision: number, body: string): string {
  return `"${revision}-${hash("sha1", body).slice(0, 20)}"`;
}

/** Whether an `If-None-Match` header names this tag. */
export function namesTag(header: string | undefined, tag: string): boolean {
  const known = tagsIn(header ?? "");
  return known.includes(tag) || known.includes("*");
}

/** True if this is a read by a caller who already has the answer with this tag. */
export function isKnownTo({ req }: Call, tag: string): boolean {
  return (req.method === "GET" || req.method === "HEAD") && namesTag(req.header("if-none-match"), tag);
}

/** One document, with the ETag `"<revision>-<hash of the body>"`. */
export function entryResponse(
  call: Call,
  type: ContentType,
  entry: Entry,
  status: 200 | 201 = 200,
  meta: Dictionary = {},
): Response {
  const body = JSON.stringify({ data: inRequestedFormat(call, type, entry), meta });
  const ETag = entityTag(revisionOf(entry), body);
  if (isKnownTo(call, ETag)) return call.body(null, 304, { ETag });
  const response = documentsResponse(body, status);
  response.headers.set("ETag", ETag);
  return response;
}
