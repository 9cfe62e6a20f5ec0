import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from "node:http";
import { gzipSync } from "node:zlib";

const SMALLEST_COMPRESSED = 1024;

function send(response: ServerResponse, body: Buffer): void {
  if (body.length > 0) {
    response.removeHeader("Transfer-Encoding");
    response.setHeader("Content-Length", body.length);
  }
  response.end(body);
}

function sendCompressed(response: ServerResponse, body: Buffer, accepted: string): void {
  const isText = /^text\/|xml|json/.test(String(response.getHeader("content-type")));
  const takesGzip = /\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/.test(accepted);
  if (!isText || !takesGzip || body.length < SMALLEST_COMPRESSED || response.statusCode === 206)
    return send(response, body);
  // Not in the background: Next.js takes an answer that is still open after `end` for one that it must finish.
  send(response.setHeader("Content-Encoding", "gzip"), gzipSync(body));
}

/**
 * Keeps an answer back until it is whole, so that `finish` can still set headers from its body. Whoever
 * writes it is told that the caller takes no compression, which is done here afterwards.
 */
export function holdWholeAnswer(
  request: IncomingMessage,
  response: ServerResponse,
  finish: (body: Buffer) => Buffer,
): void {
  const accepted = request.headers["accept-encoding"] ?? "";
  request.headers["accept-encoding"] = "identity";
  const { write, end, writeHead, flushHeaders } = response;
  const chunks: Uint8Array[] = [];

  function take([chunk, encoding, ...rest]: unknown[]): void {
    if (chunk instanceof Uint8Array) chunks.push(chunk);
    else if (typeof chunk === "string")
      chunks.push(Buffer.from(chunk, typeof encoding === "string" ? (encoding as BufferEncoding) : "utf8"));
    for (const done of [chunk, encoding, ...rest]) if (typeof done === "function") process.nextTick(done);
  }

  Object.assign(response, {
    flushHeaders() {},
    writeHead(status: number, ...rest: unknown[]) {
      response.statusCode = status;
      const headers = (rest.find((given) => typeof given === "object") ?? {}) as OutgoingHttpHeaders;
      for (const [name, value = ""] of Object.entries(headers)) response.setHeader(name, value);
      return response;
    },
    write(...given: unknown[]) {
      take(given);
      return true;
    },
    end(...given: unknown[]) {
      take(given);
      Object.assign(response, { write, end, writeHead, flushHeaders });
      sendCompressed(response, finish(Buffer.concat(chunks)), accepted);
      return response;
    },
  });
}
