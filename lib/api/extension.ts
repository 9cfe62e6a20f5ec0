import type { Actor } from "@/lib/cms";
import type { Call, Env } from "./call";
import type { CorsRules } from "./cors";
import type { GraphqlExtension } from "./graphql/settings";
import type { Tool } from "./mcp/tool";

export type { Call, CorsRules };
export { isAnonymousRead } from "./cache-tags";
export { explainRefusal, sessionSecretOf } from "./credentials";
export { errorBody } from "./error-response";
export { bodyAlreadyRead, parseJson, parseQueryString, textOf } from "./request";
export { saveHeaders, entityTag, isKnownTo } from "./rest/etag";
export { inRequestedFormat } from "./rest/v4-format";

/** True for the paths whose one route serves many operations, some of which may be a project's. */
export function isResolvedPath(path: string): boolean {
  return /^\/(graphql|mcp)\/?$/.test(path);
}

/** True for the paths of the API's own routes. */
export function isApiPath(path: string): boolean {
  return /^\/(api|uploads)(\/|$)/.test(path) || isResolvedPath(path);
}

/** The API without its extension. */
export interface NativeApi {
  fetch(request: Request, env: Env["Bindings"]): Promise<Response>;
  /** The pattern of the route that would take this path, such as `/api/articles/:documentId`. */
  routeOf(path: string): string | undefined;
  callOf(request: Request, env: Env["Bindings"]): Call;
  authenticate(call: Call): Promise<Actor>;
}

/** How a project's own routes and middleware come before the API's. */
export interface ApiExtension {
  cors: CorsRules;
  graphql: GraphqlExtension;
  /** For MCP. */
  tools: readonly Tool[];
  /** True for the paths that it answers besides the API's. */
  answers(path: string): boolean;
  handle(call: Call, native: NativeApi): Promise<Response>;
}
