import { match, type MatchFunction } from "path-to-regexp";
import { CmsError, invalid, livesByPermissions, notFound, SetupError } from "@/lib/cms";
import type { App } from "../app";
import { coreRoutes } from "../core/factories";
import { nativePluginRoutes } from "../plugins";
import { declaredEndpoints, type Endpoint } from "./endpoints";
import type { Middleware } from "./route";

export interface Match {
  endpoint: Endpoint;
  params: Record<string, string>;
}

/** Masthead's own routes on a type, by the core action whose work they share. */
const RELATED: Record<string, string[]> = {
  find: ["GET /bin"],
  update: [
    "PUT :one/publish",
    "PUT :one/unpublish",
    "PUT :one/discard-draft",
    "GET :one/versions",
    "GET :one/versions/:version/diff",
    "POST :one/versions/:version/restore",
  ],
  delete: [
    "PUT :one/soft-delete",
    "PUT /bin/:id/recover",
    "DELETE /:id/permanent-delete",
    "DELETE /bin/empty",
  ],
};

function matcherOf(path: string): MatchFunction<Record<string, string>> {
  try {
    return match(path, { decode: decodeURIComponent });
  } catch (error) {
    throw new SetupError(`The route ${path} cannot be read: ${(error as Error).message}`);
  }
}

function bare(method: string, path: string, layers: Middleware[]): Endpoint {
  const route = { method, path, handler: layers };
  return {
    method,
    path,
    route,
    layers,
    isInApi: true,
    isNative: false,
    isForStaff: false,
    auth: false,
    permissions: [],
    policies: [],
  };
}

/** A native route that the project has left out. */
function closed(method: string, path: string): Endpoint {
  const refuse = (): never => {
    throw method === "GET" ? notFound() : new CmsError("MethodNotAllowedError", "Method Not Allowed");
  };
  return bare(method, path, [refuse]);
}

/**
 * A project that guards `delete` with its own code knows nothing of `soft-delete`, which must not become
 * a way round it. So such a route takes the action's policies, and is closed to members and visitors.
 */
function related(
  app: App,
  governing: Endpoint,
  method: string,
  path: string,
  toNative: Middleware,
): Endpoint {
  const onlyTrusted: Middleware = (ctx, next) => {
    if (!livesByPermissions(app.scopes.context.actor)) return toNative(ctx, next);
    throw new CmsError("ForbiddenError", "Forbidden");
  };
  const { isNative, policies } = governing;
  return { ...bare(method, path, [onlyTrusted]), auth: undefined, isNative, policies };
}

function withNativeRoutes(app: App, declared: Endpoint[], toNative: Middleware): Endpoint[] {
  const governing = (method: string, path: string): Endpoint | undefined =>
    declared.find((one) => one.isInApi && one.method === method && one.path.replace(/:\w+/, ":id") === path);
  const core = Object.keys(app.contentTypes)
    .filter((uid) => uid.startsWith("api::"))
    .flatMap((uid) => coreRoutes(app, uid));

  const deletions = nativePluginRoutes.flatMap((route) =>
    route.method === "DELETE" ? { ...route, action: "delete" } : [],
  );

  const ofTypes = [...core, ...deletions].flatMap(({ action, method, path }) => {
    const endpoint = governing(method, path);
    const base = path.replace("/:id", "");
    return (RELATED[action] ?? []).map((entry) => {
      const [ownMethod = "", suffix = ""] = entry.split(" ");
      const ownPath = suffix.startsWith(":one") ? suffix.replace(":one", path) : base + suffix;
      return endpoint ? related(app, endpoint, ownMethod, ownPath, toNative) : closed(ownMethod, ownPath);
    });
  });
  const omitted = [...core, ...nativePluginRoutes].filter(
    ({ method, path }) => !governing(method, path.replace(/:\w+/, ":id")),
  );
  return [...declared, ...ofTypes, ...omitted.map(({ method, path }) => closed(method, path))];
}

export function isLiteral({ path }: Endpoint): boolean {
  return !/[:(*]/.test(path);
}

/** The routes in Strapi's order, except that a fixed path is never hidden by an earlier `/:id`. */
export class RouteTable {
  private readonly rows: { endpoint: Endpoint; matches: MatchFunction<Record<string, string>> }[];
  private readonly custom: RouteTable["rows"];

  constructor(app: App, prefix: string, toNative: Middleware) {
    this.rows = withNativeRoutes(app, declaredEndpoints(app), toNative)
      .sort((a, b) => Number(isLiteral(b)) - Number(isLiteral(a)))
      .map((endpoint) => ({
        endpoint,
        matches: matcherOf((endpoint.isInApi ? prefix : "") + endpoint.path),
      }));
    this.custom = this.rows.filter(({ endpoint }) => !endpoint.isNative);
  }

  /** Undefined for a request that no project code is for. */
  find(method: string, path: string): Match | undefined {
    const wanted = [method === "HEAD" ? "GET" : method, "ALL"];
    const fits = ({ endpoint, matches }: RouteTable["rows"][number]): boolean =>
      wanted.includes(endpoint.method) && matches(path) !== false;
    try {
      const row = this.custom.some(fits) ? this.rows.find(fits) : undefined;
      const found = row && !row.endpoint.isNative && row.matches(path);
      return found ? { endpoint: row.endpoint, params: { ...found.params } } : undefined;
    } catch {
      throw invalid("This address is not valid.");
    }
  }

  hasOutsideApi(path: string): boolean {
    // Decoding is left to `find`, which refuses what cannot be decoded.
    const undecoded = path.replaceAll("%", "%25");
    return this.custom.some(({ endpoint, matches }) => !endpoint.isInApi && matches(undecoded));
  }
}
