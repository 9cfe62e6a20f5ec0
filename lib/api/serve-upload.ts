import { Readable } from "node:stream";
import { notFound, openUpload } from "@/lib/cms";
import { comesThroughProject } from "./cache-tags";
import type { Call } from "./call";
import { paramOf } from "./request";
import { isKnownTo } from "./rest/etag";

// With no origin of its own, an uploaded SVG or page can neither run script nor reach our cookies.
const SANDBOX =
  "sandbox; default-src 'none'; img-src 'self' data:; media-src 'self'; style-src 'unsafe-inline'";

/** One range, which is what players ask for. Anything else gets the whole file. */
function rangeIn(header: string | undefined, size: number): { start: number; end: number } | undefined {
  const [, from, to] = /^bytes=(\d*)-(\d*)$/.exec(header ?? "") ?? [];
  if (!from && !to) return undefined;
  if (!from) return { start: Math.max(size - Number(to), 0), end: size - 1 };
  return { start: Number(from), end: to ? Math.min(Number(to), size - 1) : size - 1 };
}

export async function serveUpload(call: Call): Promise<Response> {
  const key = paramOf(call, "key");
  const file = await openUpload(call.var.ctx, key);
  if (!file) throw notFound();
  if ("movedTo" in file) return call.redirect(file.movedTo);
  // Whoever has the address gets the same bytes, so credentials do not matter here.
  if (!comesThroughProject(call)) call.header("Cache-Tag", file.tag);

  // A key's bytes never change, but replacing or binning the file must take effect, so browsers ask each time.
  const headers = {
    ETag: `"${key}"`,
    "Cache-Control": "public, max-age=0, must-revalidate",
    "Accept-Ranges": "bytes",
  };
  if (isKnownTo(call, headers.ETag)) return call.body(null, 304, headers);
  const range = rangeIn(call.req.header("range"), file.size);
  if (range && range.start > range.end)
    return call.body(null, 416, { "Content-Range": `bytes */${file.size}` });

  const body = call.req.method === "HEAD" ? null : (Readable.toWeb(file.read(range)) as ReadableStream);
  return call.newResponse(body, range ? 206 : 200, {
    ...headers,
    "Content-Type": file.mime,
    "Content-Length": String(range ? range.end - range.start + 1 : file.size),
    ...(range && { "Content-Range": `bytes ${range.start}-${range.end}/${file.size}` }),
    // Browsers refuse to show a sandboxed PDF, and their viewers give its scripts no access to the origin.
    ...(file.mime !== "application/pdf" && { "Content-Security-Policy": SANDBOX }),
  });
}
