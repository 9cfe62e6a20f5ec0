import { mayCall, type ContentType } from "@/lib/cms";
import { permissionOf, ROLE_UID, USER_UID, visitorActor, type RouteAction } from "@/lib/members";
import { memberRouteTable } from "../members";
import { binOperations } from "./bin-operations";
import { memberDescriptions } from "./member-descriptions";
import type { Operation, Tagged } from "./operation";
import type { Scope } from "./scope";

/** These act on the caller's own account, which only a member has. */
const OWN_ACCOUNT: RouteAction[] = ["user.me", "auth.changePassword"];

/** What `api/members` serves, as far as the caller may use it. */
export async function memberOperations(scope: Scope): Promise<Tagged[]> {
  const { ctx } = scope;
  const [user, role] = [USER_UID, ROLE_UID].map((uid) => ctx.documents(uid).type) as [
    ContentType,
    ContentType,
  ];
  // To the routes that sign in, staff are visitors.
  const signingIn = ctx.actor.kind === "staff" ? ctx.as(await visitorActor(ctx, ctx.actor.via)) : ctx;
  const mayUse = (action: RouteAction): boolean =>
    mayCall(action.startsWith("auth.") ? signingIn : ctx, permissionOf(action)) &&
    (ctx.actor.kind === "member" || !OWN_ACCOUNT.includes(action));

  const descriptions = memberDescriptions(scope, user);
  const routes = memberRouteTable
    .filter(({ handler }) => mayUse(handler))
    .map(({ method, path, handler }): Tagged => {
      const route = `${method} ${path.replace(":id", "{id}")}` as Operation["route"];
      const tag = scope.nameOf(/^(auth|user)\./.test(handler) ? user : role);
      return [tag, [{ route, id: handler.slice(handler.indexOf(".") + 1), ...descriptions[handler]() }]];
    });
  return [
    ...routes,
    [scope.nameOf(user), binOperations(scope, user, "/users")],
    [scope.nameOf(role), binOperations(scope, role, "/users-permissions/roles")],
  ];
}
