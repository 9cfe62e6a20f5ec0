import { STATUS_CODES } from "node:http";
import { Readable, Stream, PassThrough } from "node:stream";
import { entityTag, errorBody, explainRefusal, isAnonymousRead, isKnownTo } from "@/lib/api/extension";
import { asList, CmsError, notFound } from "@/lib/cms";
import type { Exchange } from "./exchange";
import { errorNameOf, type DetachedResponse } from "./koa-context";

const WITHOUT_BODY = [204, 205, 304];

/** What `ctx.throw` throws. As in Koa, the message of a server's fault stays in the log. */
function fromHttpError(error: unknown): unknown {
  const { status, expose, message, details } = Object(error);
  if (error instanceof CmsError || typeof expose !== "boolean" || !STATUS_CODES[status]) return error;
  if (!expose) console.error(error);
  const refusal = new CmsError(
    "ApplicationError",
    expose ? message : STATUS_CODES[status],
    expose ? details : {},
  );
  return Object.assign(refusal, { status, name: errorNameOf(status) });
}

/** Turns whatever `work` throws, and its saying nothing at all, into Strapi's error body. */
export async function catchingErrors(exchange: Exchange, work: () => Promise<unknown>): Promise<void> {
  const { koa, call } = exchange;
  try {
    await work();
    const hasAnswered =
      koa.status !== 404 ||
      "_explicitStatus" in koa.response ||
      koa.respond === false ||
      (koa.res as DetachedResponse).hasWritten;
    if (!hasAnswered) throw notFound();
  } catch (error) {
    const body = errorBody(explainRefusal(call, fromHttpError(error)));
    koa.status = body.error.status;
    koa.body = body;
    koa.set("Cache-Control", "no-store");
  }
}

function webStream(stream: Stream): BodyInit {
  const readable = stream instanceof Readable ? stream : stream.pipe(new PassThrough());
  // A web response takes only bytes, where Node's takes strings too.
  async function* bytes(): AsyncIterable<Buffer> {
    for await (const chunk of readable) yield Buffer.isBuffer(chunk) ? chunk : Buffer.from(chunk);
  }
  return Readable.toWeb(Readable.from(bytes()).once("close", () => readable.destroy())) as BodyInit;
}

function bodyOf(exchange: Exchange): BodyInit | null {
  const { koa, call, revision } = exchange;
  const { body, message } = koa;
  const response = koa.res as DetachedResponse;
  if (koa.respond === false || response.hasWritten) return webStream(response.written);
  if (body === null) return null;
  if (body === undefined) return message;
  if (typeof body === "string" || Buffer.isBuffer(body)) return body as BodyInit;
  if (body instanceof Stream) return webStream(body);

  const json = JSON.stringify(body);
  koa.remove("Content-Length");
  // The native routes' lists have an ETag for a visitor, from the response cache.
  const hasTag = revision > 0 || isAnonymousRead(call.req.method, (name) => call.req.header(name));
  if (hasTag && koa.status < 300 && !koa.res.hasHeader("ETag")) {
    koa.set("ETag", entityTag(revision, json));
    if (isKnownTo(call, koa.response.get("ETag"))) koa.status = 304;
  }
  return json;
}

/** The answer that the context holds. */
export function responseOf(exchange: Exchange): Response {
  const { koa } = exchange;
  const body = bodyOf(exchange);
  const headers = new Headers({ "Cache-Control": "private, no-cache", "X-Content-Type-Options": "nosniff" });
  for (const [name, values] of Object.entries(koa.res.getHeaders())) {
    headers.delete(name);
    for (const value of asList(values)) headers.append(name, String(value));
  }
  const isEmpty = WITHOUT_BODY.includes(koa.status) || exchange.call.req.method === "HEAD";
  if (isEmpty && body instanceof ReadableStream) void body.cancel();
  return new Response(isEmpty ? null : body, { status: koa.status, headers });
}
