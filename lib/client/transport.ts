import { ApiError } from "./api-error";
import { queryString } from "./query";

export interface ClientOptions {
  /** Where Masthead runs. In its own pages, the page's origin. */
  baseUrl?: string;
  headers?: Record<string, string>;
  fetch?: (request: Request) => Promise<Response>;
}

interface Call {
  query?: object | undefined;
  body?: object | undefined;
  headers?: Record<string, string>;
}

export type Send = <T>(method: "GET" | "POST" | "PUT" | "DELETE", path: string, call?: Call) => Promise<T>;

async function refusal(response: Response): Promise<ApiError> {
  const body = await response.json().catch(() => null);
  const { status } = response;
  return new ApiError(
    body?.error ?? { status, name: "HttpError", message: `The server answered ${status}.` },
  );
}

export function createTransport(options: ClientOptions): Send {
  const fetchRequest = options.fetch ?? ((request: Request) => fetch(request));
  return async <T>(method: string, path: string, { query, body, headers }: Call = {}): Promise<T> => {
    const isJson = body !== undefined && !(body instanceof FormData);
    const request = new Request(`${options.baseUrl ?? ""}/api${path}${queryString(query)}`, {
      method,
      headers: { ...options.headers, ...headers, ...(isJson && { "Content-Type": "application/json" }) },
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

/** Turns a 404 into null. */
export async function orNull<T>(answer: Promise<T>): Promise<T | null> {
  try {
    return await answer;
  } catch (error) {
    if (error instanceof ApiError && error.status === 404) return null;
    throw error;
  }
}
