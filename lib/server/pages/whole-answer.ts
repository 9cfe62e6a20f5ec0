import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from "node:http";
import { gzipSync } from "node:zlib";

const SMALLEST_COMPRESSED = 1024;

/** Sends a body that is whole. `gzip` compresses it, and is called only if that pays and the caller takes it. */
export type Send = (body: Uint8Array, gzip?: (body: Uint8Array) => Uint8Array) => void;

/** Notes which encodings the caller takes. Whoever reads the request later is told none. */
export function takeOverEncoding(request: IncomingMessage, response: ServerResponse): Send {
  const takesGzip = /\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/.test(request.headers["accept-encoding"] ?? "");
  request.headers["accept-encoding"] = "identity";

  // Not in the background: Next.js takes an answer that is still open after `end` for one that it must finish.
  return (body, gzip = gzipSync) => {
    const isText = /^text\/|xml|json/.test(String(response.getHeader("content-type")));
    const compresses =
      takesGzip && isText && body.length >= SMALLEST_COMPRESSED && response.statusCode !== 206;
    const sent = compresses ? gzip(body) : body;
    if (compresses) response.setHeader("Content-Encoding", "gzip");
    if (sent.length > 0) {
      response.removeHeader("Transfer-Encoding");
      response.setHeader("Content-Length", sent.length);
    }
    response.end(sent);
  };
}

/** Keeps an answer back until it is whole, so that `finish` can still set headers from its body, and send it. */
export function holdWholeAnswer(response: ServerResponse, finish: (body: Buffer) => void): void {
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
      // As Node would, for whoever has since been waiting for the headers.
      response.writeHead(response.statusCode);
      Object.assign(response, { write, end, writeHead, flushHeaders });
      finish(Buffer.concat(chunks));
      return response;
    },
  });
}
