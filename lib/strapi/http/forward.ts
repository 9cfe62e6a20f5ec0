import { Readable } from "node:stream";
import type { ReadableStream as WebStream } from "node:stream/web";
import { CmsError, type Actor, type Dictionary } from "@/lib/cms";
import type { Exchange } from "./exchange";
import { rewrittenBody } from "./rewritten-body";

interface Forward {
  method: string;
  path: string;
  query: Dictionary;
  /** Spares the handler from authenticating again. */
  actor?: Actor;
}

/** The request's headers, as middleware has left them. */
export function headersOf({ koa }: Exchange): Headers {
  return new Headers(
    Object.entries(koa.headers).flatMap(([name, value]) => (value ? [[name, String(value)]] : [])) as [
      string,
      string,
    ][],
  );
}

/** Puts an answer into the context, where middleware can see and change it. */
export async function adopt(exchange: Exchange, response: Response, { isFile = false } = {}): Promise<void> {
  const { koa } = exchange;
  const isJson = !isFile && response.headers.get("content-type")?.startsWith("application/json");
  koa.status = response.status;
  if (response.body) koa.body = isJson ? await response.json() : Readable.fromWeb(response.body as WebStream);
  for (const [name, value] of response.headers) {
    if (name === "vary" || name === "set-cookie") koa.append(name, value);
    else if (isJson && name === "etag") exchange.revision = parseInt(value.slice(1), 10) || 0;
    else if (!(isJson && name === "content-length") && !(name === "cache-control" && koa.res.hasHeader(name)))
      koa.set(name, value);
  }
}

/** Has a native handler answer the request. Its refusal is thrown, as it would be by a controller of Strapi's. */
export async function forward(exchange: Exchange, { method, path, query, actor }: Forward): Promise<void> {
  const { call, native, koa } = exchange;
  const isFile = path.startsWith("/uploads/");
  const headers = headersOf(exchange);
  const isRead = method === "GET" || method === "HEAD";
  const body = isRead ? null : await rewrittenBody(exchange);
  if (body !== null) for (const name of ["content-type", "content-length"]) headers.delete(name);
  // Whether the answer has changed is known only once middleware has had its say.
  if (!isFile) headers.delete("if-none-match");

  const url = Object.assign(new URL(call.req.url), { pathname: path, search: koa.search });
  const init = {
    method: isRead ? "GET" : method,
    headers,
    body: isRead ? null : (body ?? call.req.raw.body),
    duplex: "half",
  };
  const response = await native.fetch(new Request(url, init), { ...call.env, query, actor });
  await adopt(exchange, response, { isFile });
  const { error } = Object(koa.body) as { error?: CmsError };
  if (!error || response.ok) return;
  throw Object.assign(new CmsError("ApplicationError", error.message), error);
}
