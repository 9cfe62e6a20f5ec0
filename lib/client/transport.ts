import { ApiError } from "./api-error";
import { queryString } from "./query-string";

export interface ClientOptions {
  /** Where Masthead runs, such as `https://cms.example.com`. In a browser, the page's origin unless given. */
  baseUrl?: string;
  /** An API token or a member's JWT. Without one, the caller is anonymous. */
  token?: string | undefined;
  /** Sent with every request. */
  headers?: Record<string, string>;
  /** Takes the place of the global `fetch`, to add a timeout, retries or a cache. */
  fetch?: (request: Request) => Promise<Response>;
}

export interface Call {
  query?: object | undefined;
  /** Sent as JSON, unless it is a `FormData`. */
  body?: object | undefined;
  headers?: Record<string, string>;
}

export type Method = "GET" | "POST" | "PUT" | "PATCH" | "DELETE";
export type Send = <T = unknown>(method: Method, path: string, call?: Call) => Promise<T>;

async function refusal(response: Response): Promise<ApiError> {
  const body = await response.json().catch(() => null);
  const { status } = response;
  // A proxy, or a project's own route, may say it in other words than Strapi's.
  const error = typeof body?.error === "string" ? { message: body.error } : body?.error;
  return new ApiError({ name: "HttpError", message: `The server answered ${status}.`, ...error, status });
}

export function createTransport(options: ClientOptions): Send {
  const fetchRequest = options.fetch ?? ((request: Request) => fetch(request));
  // Strapi's client takes the address with /api at its end, so people give it either way.
  const api = `${(options.baseUrl ?? "").replace(/(?<!\/)(\/api)?\/*$/, "")}/api`;
  const credentials = options.token ? { Authorization: `Bearer ${options.token}` } : undefined;
  return async <T>(method: string, path: string, { query, body, headers }: Call = {}): Promise<T> => {
    const isJson = body !== undefined && !(body instanceof FormData);
    const request = new Request(`${api}${path}${queryString(query)}`, {
      method,
      headers: {
        ...credentials,
        ...options.headers,
        ...headers,
        ...(isJson && { "Content-Type": "application/json" }),
      },
      body: isJson ? JSON.stringify(body) : body,
    });
    const response = await fetchRequest(request).catch((cause: unknown) => {
      const message = "The server could not be reached.";
      throw new ApiError({ status: 0, name: "NetworkError", message }, { cause });
    });
    if (!response.ok) throw await refusal(response);
    return (response.status === 204 ? undefined : await response.json()) as T;
  };
}

export async function dataOf<T>(answer: Promise<unknown>): Promise<T> {
  return ((await answer) as { data: T }).data;
}

/** Turns a refusal with this status into null. */
export async function orNull<T>(answer: Promise<T>, status = 404): Promise<T | null> {
  try {
    return await answer;
  } catch (error) {
    if (error instanceof ApiError && error.status === status) return null;
    throw error;
  }
}
