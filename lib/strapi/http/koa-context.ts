import { ServerResponse, STATUS_CODES, type IncomingMessage } from "node:http";
import { PassThrough, Readable } from "node:stream";
import Koa from "koa";
import _ from "lodash";
import { parseQueryString, type Call } from "@/lib/api/extension";
import type { Dictionary } from "@/lib/cms";
import type { Config } from "../loading/config";

export type KoaContext = Koa.ParameterizedContext<Dictionary, { params: Record<string, string> }> & {
  query: Dictionary;
  request: { body?: unknown; files?: Dictionary };
};

/** Takes what code writes straight to `ctx.res`, since the API answers with a `Response` and has no socket. */
export class DetachedResponse extends ServerResponse {
  readonly written = new PassThrough();
  hasWritten = false;

  override write(chunk: unknown): boolean {
    this.hasWritten = true;
    return this.written.write(chunk);
  }

  override end(chunk?: unknown): this {
    this.hasWritten = true;
    this.written.end(typeof chunk === "function" ? undefined : chunk);
    return this;
  }

  override writeHead(status: number, ...rest: unknown[]): this {
    this.statusCode = status;
    for (const [name, value] of Object.entries(rest.find(_.isPlainObject) ?? {})) this.setHeader(name, value);
    return this;
  }

  override flushHeaders(): void {}
}

export function errorNameOf(status: number): string {
  return `${_.upperFirst(_.camelCase(STATUS_CODES[status])).replace(/Error$/, "")}Error`;
}

/** `ctx.send`, and one helper for each error status: `ctx.badRequest`, `ctx.notFound` and so on. */
function responseHelpers(): Dictionary {
  const refusals = Object.entries(STATUS_CODES)
    .filter(([code]) => Number(code) >= 400)
    .map(([code, text]) => [
      _.camelCase(text),
      function (this: Koa.Response, reason: unknown = text, details: unknown = {}) {
        const status = (this.status = Number(code));
        const message = typeof reason === "string" ? reason : _.get(reason, "message", text);
        this.body = { data: null, error: { status, name: errorNameOf(status), message, details } };
      },
    ]);
  return {
    ...Object.fromEntries(refusals),
    send(this: Koa.Response, body: unknown, status = 200) {
      Object.assign(this, { status, body });
    },
    created(this: Koa.Response, body: unknown) {
      Object.assign(this, { status: 201, body });
    },
    deleted(this: Koa.Response, body: unknown) {
      Object.assign(this, _.isNil(body) ? { status: 204 } : { status: 200, body });
    },
  };
}

/** `ctx.query` is nested as the API reads it, and keeps whatever code puts in it. */
function nestQueries(koa: Koa): void {
  const parsed = new WeakMap<object, { text: string; query: Dictionary }>();
  Object.defineProperty(koa.request, "query", {
    get(this: Koa.Request) {
      const text = this.querystring;
      if (parsed.get(this)?.text !== text)
        parsed.set(this, { text, query: structuredClone(parseQueryString(text)) });
      return parsed.get(this)?.query;
    },
    set(this: Koa.Request, query: Dictionary) {
      parsed.set(this, { text: this.querystring, query });
    },
  });
}

export function createKoa(config: Config): Koa {
  const proxy = config.get("server.proxy");
  const koa = new Koa({
    proxy: proxy === true || _.get(proxy, "koa") === true,
    keys: config.get("server.app.keys"),
  });
  nestQueries(koa);
  for (const [name, helper] of Object.entries(responseHelpers())) {
    Object.assign(koa.response, { [name]: helper });
    koa.context[name] = function (this: Koa.Context, ...args: unknown[]) {
      return _.invoke(this.response, name, ...args);
    };
  }
  return koa;
}

/** A real Koa context, so that each of its members behaves as the project expects. */
export function koaContextOf(koa: Koa, { req: { raw }, env }: Call): KoaContext {
  const url = new URL(raw.url);
  async function* body(): AsyncIterable<Uint8Array> {
    yield* (raw.body ?? []) as AsyncIterable<Uint8Array>;
  }
  const request = Object.assign(Readable.from(body(), { objectMode: false }), {
    method: raw.method,
    url: url.pathname + url.search,
    headers: { host: url.host, ...Object.fromEntries(raw.headers) },
    httpVersionMajor: 1,
    httpVersionMinor: 1,
    socket: { remoteAddress: env.address, encrypted: url.protocol === "https:" },
  }) as unknown as IncomingMessage;
  const response = Object.assign(new DetachedResponse(request), { statusCode: 404 });
  return Object.assign(koa.createContext(request, response), { params: {} }) as KoaContext;
}
