import qs from "qs";
import { CmsError, isDictionary, type Dictionary, type Params } from "@/lib/cms";
import type { Call, Env, Method } from "../call";

/** Today's API, with a project's routes and middleware in it. */
export type CurrentApi = (request: Request, env: Env["Bindings"]) => Promise<Response>;

export interface Reply {
  /** A project's controller may answer anything. */
  body: unknown;
  status: number;
  headers: Headers;
}

/** An answer that ends a translation: a refusal, or something that is not JSON. */
export class Untranslated extends Error {
  constructor(readonly response: Response) {
    super(`The API answered ${response.status}.`);
  }
}

export function dataOf({ body }: Reply): unknown {
  return isDictionary(body) ? body.data : undefined;
}

export function paginationOf({ body }: Reply): Dictionary {
  return Object(Object(Object(body).meta).pagination);
}

/** For a request that only enriches an answer. */
export function unlessRefused(error: unknown): undefined {
  if (!(error instanceof Untranslated) || error.response.status >= 500) throw error;
}

export async function replyOf(response: Response): Promise<Reply> {
  const { ok, status, headers } = response;
  if (status === 204) return { body: null, status, headers };
  if (!ok || !headers.get("content-type")?.startsWith("application/json")) throw new Untranslated(response);
  return { body: await response.json(), status, headers };
}

/** Asks today's API with the caller's own credentials, so that no right is decided in a translation. */
export class Relay {
  constructor(
    private readonly current: CurrentApi,
    readonly call: Call,
  ) {}

  async send(method: Method, path: string, query: Params, body?: unknown): Promise<Reply> {
    const headers = new Headers(this.call.req.raw.headers);
    for (const name of ["content-length", "if-none-match", "strapi-response-format"]) headers.delete(name);
    headers.set("content-type", "application/json");
    const request = new Request(this.urlOf(path, query), { method, headers, body: JSON.stringify(body) });
    return replyOf(await this.current(request, this.call.env));
  }

  /** The request as it came, at another path. */
  pass(
    path: string,
    changes: { query?: Params | undefined; headers?: Record<string, string>; env?: Env["Bindings"] } = {},
  ): Promise<Response> {
    const { raw, method } = this.call.req;
    const headers = { ...Object.fromEntries(raw.headers), ...changes.headers };
    const init = { method: raw.method, headers, body: method === "GET" ? null : raw.body, duplex: "half" };
    const request = new Request(this.urlOf(path, changes.query), init);
    return this.current(request, { ...this.call.env, ...changes.env });
  }

  private urlOf(pathname: string, query: Params | undefined): URL {
    const url = Object.assign(new URL(this.call.req.url), { pathname });
    if (url.pathname !== pathname) throw new CmsError("NotFoundError", "Not Found");
    if (query) url.search = qs.stringify(query, { strictNullHandling: true, allowEmptyArrays: true });
    return url;
  }
}
