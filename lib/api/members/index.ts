import type { Model } from "@/lib/cms";
import { permissionOf, ROLE_UID, USER_UID, visitorActor, type RouteAction } from "@/lib/members";
import type { Handler, Method, Route, Routes } from "../call";
import { paramOf } from "../request";
import { binRoutes } from "../rest/document-routes";
import { documentIdOf } from "../rest/numeric-id";
import { needs } from "../rights";
import type { MemberHandlers } from "./handlers";

export { memberHandlers } from "./handlers";

interface MemberRoute {
  method: Method;
  /** Under `/api`. */
  path: string;
  handler: RouteAction;
}

const ROLES = "/users-permissions/roles";

export const memberRouteTable: readonly MemberRoute[] = [
  { method: "POST", path: "/auth/local", handler: "auth.callback" },
  { method: "POST", path: "/auth/local/register", handler: "auth.register" },
  { method: "POST", path: "/auth/change-password", handler: "auth.changePassword" },
  { method: "POST", path: "/auth/forgot-password", handler: "auth.forgotPassword" },
  { method: "POST", path: "/auth/reset-password", handler: "auth.resetPassword" },
  { method: "GET", path: "/auth/email-confirmation", handler: "auth.emailConfirmation" },
  { method: "POST", path: "/auth/send-email-confirmation", handler: "auth.sendEmailConfirmation" },
  { method: "GET", path: "/users", handler: "user.find" },
  { method: "POST", path: "/users", handler: "user.create" },
  { method: "GET", path: "/users/count", handler: "user.count" },
  { method: "GET", path: "/users/me", handler: "user.me" },
  { method: "GET", path: "/users/:id", handler: "user.findOne" },
  { method: "PUT", path: "/users/:id", handler: "user.update" },
  { method: "DELETE", path: "/users/:id", handler: "user.destroy" },
  { method: "GET", path: ROLES, handler: "role.find" },
  { method: "POST", path: ROLES, handler: "role.createRole" },
  { method: "GET", path: `${ROLES}/:id`, handler: "role.findOne" },
  { method: "PUT", path: `${ROLES}/:id`, handler: "role.updateRole" },
  { method: "DELETE", path: `${ROLES}/:id`, handler: "role.deleteRole" },
  { method: "GET", path: "/users-permissions/permissions", handler: "permissions.getPermissions" },
];

function guarded(action: RouteAction, handler: Handler): Route {
  const route = needs({ permission: permissionOf(action) }, handler);
  if (!action.startsWith("auth.")) return route;
  return {
    ...route,
    async handle(call) {
      const { ctx } = call.var;
      // A browser that is signed in to the studio sends its cookie along; to these routes it is a visitor.
      if (ctx.actor.kind === "staff") call.set("ctx", ctx.as(await visitorActor(ctx, "rest")));
      return route.handle(call);
    },
  };
}

function binOf(model: Model, uid: string, base: string): Routes {
  const type = model.types.get(uid);
  if (!type) return {};
  return binRoutes(
    type,
    base,
    async (call) => (await documentIdOf(call.var.ctx, uid, paramOf(call, "documentId"))).documentId,
  );
}

/** Strapi's users-permissions routes, each behind its action, and the bins of members and roles. */
export function memberRoutes(model: Model, handlers: MemberHandlers): Routes {
  const routes = { ...binOf(model, USER_UID, "/api/users"), ...binOf(model, ROLE_UID, `/api${ROLES}`) };
  for (const { method, path, handler } of memberRouteTable)
    (routes[`/api${path}`] ??= {})[method] = guarded(handler, handlers[handler]);
  return routes;
}
