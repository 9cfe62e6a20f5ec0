import { verifyPassword, type Dictionary } from "@/lib/cms";
import { issueJwt, USER_UID, verifyJwt } from "@/lib/members";
import type { App } from "../app";
import { actOnOne, createEntry, deleteEntry, updateEntry } from "../documents/by-where";
import { documentService } from "../documents/document-service";
import type { KoaContext } from "../http/koa-context";
import { offering } from "../unsupported";

/** The services of `strapi.plugin("users-permissions")`. */
export function memberServices(app: App): Dictionary {
  const users = documentService(app, USER_UID);
  const change = (where: unknown, act: typeof updateEntry, params: Dictionary): Promise<unknown> =>
    actOnOne(app, USER_UID, where, (user) => act(app, USER_UID, user, { ...params, populate: "role" }));
  const fetch = (id: unknown, params?: Dictionary): Promise<unknown> =>
    users.findFirst({ ...params, filters: { id: id ?? null } });
  async function verify(token: string): Promise<object> {
    const claims = await verifyJwt(app.scopes.context, token);
    if (!claims) throw new Error("Invalid token.");
    return claims;
  }
  const jwt = {
    verify,
    issue: (claims: Dictionary, options?: Dictionary) => issueJwt(app.scopes.context, claims, options),
    async getToken(ctx: KoaContext) {
      const token = /^bearer (\S+)$/i.exec(ctx.get("authorization"))?.[1];
      return token ? verify(token) : null;
    },
  };
  const user = {
    add: (data: Dictionary) => createEntry(app, USER_UID, { data, populate: "role" }),
    edit: (id: unknown, data: Dictionary) => change({ id }, updateEntry, { data }),
    remove: (where: Dictionary) => change(where, deleteEntry, {}),
    fetch,
    fetchAuthenticatedUser: (id: unknown) => fetch(id, { populate: "role" }),
    fetchAll: (params?: Dictionary) => users.findMany(params),
    count: (filters?: Dictionary) => users.count({ filters }),
    validatePassword: verifyPassword,
  };
  return { jwt: offering("jwt", jwt), user: offering("user", user) };
}
