import { FILE_UID, isApiType, notFound, type ContentType, type Context } from "@/lib/cms";
import { USER_UID } from "@/lib/members";
import type { Call, Method, Routes } from "../call";
import { pathOf, queryOf } from "../request";
import type { Edition } from "./edition";
import { operations } from "./operations";
import { Relay, replyOf, type CurrentApi } from "./relay";
import { Translation } from "./translation";

export interface Today {
  ctx: Context;
  routes: Routes;
  fetch: CurrentApi;
}

/** The last is the route that does the work, where that is not the same one under `/api`. */
type Row = [Method, path: string, keyof typeof operations, today?: [Method, string]];

function rowsOf(type: ContentType, { base }: Edition): Row[] {
  const isSingle = type.kind === "singleType";
  const one = isSingle ? "" : "/:id";
  const rows: (Row | false)[] = [
    ["GET", "/bin", "findInBin"],
    ["DELETE", "/bin/empty", "emptyBin"],
    ["PUT", "/bin/:id/recover", "recover"],
    ["DELETE", "/:id/permanent-delete", "purge"],
    ["PUT", `${one}/soft-delete`, "softDelete"],
    type.localized && ["POST", `${one}/localizations`, "localize", ["PUT", one]],
    !isSingle && base === "/v3" && ["GET", "/count", "count", ["GET", ""]],
    !isSingle && ["GET", "", "find"],
    !isSingle && ["POST", "", "create"],
    ["GET", one, "findOne"],
    ["PUT", one, "update"],
    ["DELETE", one, "delete"],
  ];
  return rows.filter((row) => row !== false);
}

/** Each states the right of the route that it asks, which is the one to check it. */
export function contentRoutes(today: Today, edition: Edition): Routes {
  const routes: Routes = {};
  for (const type of [...today.ctx.model.types.values()].filter(isApiType)) {
    for (const [method, path, operation, [asks, at] = [method, path]] of rowsOf(type, edition)) {
      const right = today.routes[`/api/${type.route}${at.replace(":id", ":documentId")}`]?.[asks]?.right;
      if (!right) continue;
      const handle = (call: Call): Promise<Response> =>
        operations[operation](new Translation(today.ctx, edition, type, new Relay(today.fetch, call)));
      (routes[`${edition.api}/${type.route}${path}`] ??= {})[method] = { right, handle };
    }
  }
  return routes;
}

/** The path that an older one stands for. */
export function pathToday({ base, api }: Edition, path: string): string {
  const rest = path.slice(base.length);
  const isBesideApi = rest.startsWith("/uploads/") || !path.startsWith(api);
  return isBesideApi ? rest : `/api${path.slice(api.length)}`;
}

export function passOn(today: Today, edition: Edition, call: Call): Promise<Response> {
  const path = pathToday(edition, pathOf(call.req.raw));
  return new Relay(today.fetch, call).pass(path, { headers: edition.headers });
}

/** Members and files are bare values in every edition. Strapi 3 has its own filters and names for them. */
async function passOnFromV3(
  today: Today,
  edition: Edition,
  type: ContentType,
  call: Call,
): Promise<Response> {
  const relay = new Relay(today.fetch, call);
  const { populate, ...params } = edition.paramsOf(type, call.req.method === "GET" ? queryOf(call) : {});
  const path = pathToday(edition, pathOf(call.req.raw));
  const reply = await replyOf(
    await relay.pass(path, { query: call.req.method === "GET" ? params : undefined }),
  );
  // Today, a member who is not there is answered with no content.
  if (reply.status === 204) throw notFound();
  const data = edition.bodyOf(type, { data: reply.body });
  return new Translation(today.ctx, edition, type, relay).respond(reply, data);
}

/** What Masthead adds to those plugins, which no older front end calls. */
const ONLY_TODAY = /\/(from-url|bin|soft-delete|permanent-delete)(\/|$)/;

/** Signing in, members, locales and files, which have had numeric ids all along. */
export function pluginRoutes(today: Today, edition: Edition): Routes {
  const routes: Routes = {};
  for (const [path, methods] of Object.entries(today.routes)) {
    const [, plugin] = /^\/api\/(auth|users|users-permissions|upload|i18n)(\/|$)/.exec(path) ?? [];
    const isFile = path.startsWith("/uploads/");
    if ((!plugin && !isFile) || ONLY_TODAY.test(path)) continue;
    const uid = { users: USER_UID, upload: FILE_UID }[plugin ?? ""];
    const type = edition.base === "/v3" && uid && today.ctx.model.types.get(uid);
    const handle = (call: Call): Promise<Response> =>
      type ? passOnFromV3(today, edition, type, call) : passOn(today, edition, call);
    routes[isFile ? edition.base + path : path.replace("/api", edition.api)] = Object.fromEntries(
      Object.entries(methods).map(([method, { right }]) => [method, { right, handle }]),
    );
  }
  return routes;
}
