import {
  anonymousActor,
  asList,
  CmsError,
  livesByPermissions,
  mayCall,
  permissionFor,
  type Actor,
  type Context,
} from "@/lib/cms";
import type { App } from "../app";
import { withPermissions, type Exchange } from "./exchange";
import { headersOf } from "./forward";
import type { RouteConfig } from "./route";

export interface Entrance {
  auth: RouteConfig["auth"];
  /** The action strings that the caller needs. */
  permissions: string[];
  /** A plugin's `admin` route. */
  isForStaff: boolean;
}

/** Global middleware may have changed the credentials, so they are read as it left them. */
function identify(exchange: Exchange): Promise<Actor> {
  const { native, call } = exchange;
  const request = new Request(call.req.url, { method: call.req.method, headers: headersOf(exchange) });
  return native.authenticate(native.callOf(request, call.env));
}

function isAllowed(ctx: Context, { permissions, isForStaff }: Entrance): boolean {
  const { kind, role } = ctx.actor;
  if (isForStaff) return role === "admin";
  if (permissions.length === 0) return kind === "member" || !livesByPermissions(ctx.actor);
  return permissions.every((permission) => mayCall(ctx, permission));
}

/** Lets the caller into a project's route, or refuses them. Without an entrance, a native handler decides. */
export async function admit({ scopes }: App, exchange: Exchange, entrance: Entrance | null): Promise<void> {
  const { context } = scopes;
  if (entrance?.auth === false) {
    // A webhook's bearer token is not ours to refuse. And as in Strapi, such a route may show any relation.
    const caller = await identify(exchange).catch((error: unknown) => {
      if (error instanceof CmsError) return anonymousActor("rest");
      throw error;
    });
    const relations = [...context.model.types.values()].map((type) => permissionFor(type, "find"));
    exchange.call.set("ctx", context.as(caller));
    return exchange.conceal(withPermissions(caller, [...relations, ...entrance.permissions]));
  }
  const caller = context.as(await identify(exchange));
  exchange.call.set("ctx", caller);
  if (entrance && !isAllowed(caller, entrance)) throw new CmsError("ForbiddenError", "Forbidden");
  // The routes' own code takes `ctx.state.user` for a member, and staff have ids of their own.
  if (caller.actor.kind === "staff" && !entrance?.isForStaff) exchange.conceal(caller.actor);
  else await exchange.introduce(caller.actor);
}

export function permissionsOf(auth: RouteConfig["auth"], ofHandler: string | undefined): string[] {
  return [...asList((auth ? auth.scope : undefined) ?? ofHandler ?? [])];
}
