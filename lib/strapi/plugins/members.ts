import { verifyPassword, type Dictionary } from "@/lib/cms";
import { issueJwt, USER_UID, verifyJwt } from "@/lib/members";
import type { App } from "../app";
import { createEntry, deleteEntry, locate, updateEntry } from "../documents/db-query";
import { documentService } from "../documents/document-service";
import type { KoaContext } from "../http/koa-context";
import { offering } from "../unsupported";

/** The services of `strapi.plugin("users-permissions")`. */
export function memberServices(app: App): Dictionary {
  const users = documentService(app, USER_UID);
  const change = async (where: unknown, act: typeof updateEntry, params: Dictionary): Promise<unknown> => {
    const [user] = await locate(app, USER_UID, where, 1);
    return user ? act(app, USER_UID, user, { ...params, populate: "role" }) : null;
  };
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
    fetch: (id: unknown, params?: Dictionary) => users.findFirst({ ...params, filters: { id } }),
    fetchAuthenticatedUser: (id: unknown) => users.findFirst({ filters: { id }, populate: "role" }),
    fetchAll: (params?: Dictionary) => users.findMany(params),
    count: (filters?: Dictionary) => users.count({ filters }),
    validatePassword: verifyPassword,
  };
  return { jwt: offering("jwt", jwt), user: offering("user", user) };
}
