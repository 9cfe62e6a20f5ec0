import qs from "qs";
import type { Api } from "@/lib/api";
import { createStaffMember, openSession, type Context } from "@/lib/cms";

export const ORIGIN = "http://127.0.0.1";

// Tests assert on whatever JSON came back.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Json = any;

export interface Answer {
  status: number;
  headers: Headers;
  body: Json;
  data: Json;
  error: Json;
}

interface Extras {
  query?: object | undefined;
  /** Sent as JSON, unless it is text or a form. */
  body?: object | string | undefined;
  headers?: Record<string, string>;
}

/** Real requests to the API's handler. `post` and `put` wrap their data as `{ data }`. */
export interface Caller {
  /** The headers that say who is calling. */
  credentials: Record<string, string>;
  send(method: string, path: string, extras?: Extras): Promise<Answer>;
  get(path: string, query?: object): Promise<Answer>;
  post(path: string, data: object, query?: object): Promise<Answer>;
  put(path: string, data?: object, query?: object): Promise<Answer>;
  delete(path: string, query?: object): Promise<Answer>;
  /** Creates a document, insists that this works, and answers its id. */
  create(path: string, data: object, query?: object): Promise<string>;
}

export function callerWith(api: Pick<Api, "fetch">, credentials: Record<string, string>): Caller {
  const send: Caller["send"] = async (method, path, { query, body, headers } = {}) => {
    const request = new Request(ORIGIN + path + qs.stringify(query, { addQueryPrefix: true }), {
      method,
      headers: { ...credentials, ...headers },
      body: typeof body === "string" || body instanceof FormData ? body : body && JSON.stringify(body),
    });
    // On Node 24, a form that is refused while it is still being encoded ends in an unhandled rejection.
    const whole =
      body instanceof FormData &&
      new Request(request.url, { method, headers: request.headers, body: await request.arrayBuffer() });
    const response = await api.fetch(whole || request);
    const text = await response.text();
    const json = text && response.headers.get("content-type")?.includes("json") ? JSON.parse(text) : text;
    return {
      status: response.status,
      headers: response.headers,
      body: json,
      data: json.data,
      error: json.error,
    };
  };
  return {
    credentials,
    send,
    get: (path, query) => send("GET", path, { query }),
    post: (path, data, query) => send("POST", path, { query, body: { data } }),
    put: (path, data, query) => send("PUT", path, { query, body: data && { data } }),
    delete: (path, query) => send("DELETE", path, { query }),
    async create(path, data, query) {
      const answer = await send("POST", path, { query, body: { data } });
      if (answer.status !== 201) throw new Error(`POST ${path} answered ${JSON.stringify(answer.error)}`);
      return answer.data.documentId;
    },
  };
}

export async function signedInAs(
  api: Api,
  ctx: Context,
  { role, name }: { role: string; name: string },
): Promise<Caller> {
  const credentials = { email: `${name}@example.com`, password: "a long test password" };
  // Signing in by the route would do the slow hashing a second time.
  const { secret } = await openSession(ctx, await createStaffMember(ctx, { ...credentials, role }));
  return callerWith(api, { Cookie: `masthead_session=${secret}` });
}
