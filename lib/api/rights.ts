import {
  authorize,
  authorizeAdmin,
  authorizeCall,
  CmsError,
  may,
  mayCall,
  type Action,
  type Context,
} from "@/lib/cms";
import type { Handler, Method, Route, Routes } from "./call";

const callers = {
  /** Anyone. The route may still ask for a secret of its own, such as a password or a link's. */
  public() {},
  /** Signed in to the studio. */
  staff({ actor }: Context) {
    if (actor.kind === "anonymous") throw new CmsError("UnauthorizedError", "You are not signed in.");
    if (actor.kind !== "staff")
      throw new CmsError("ForbiddenError", "This route is for staff who are signed in to the studio.");
  },
  token({ actor }: Context) {
    if (actor.kind !== "token")
      throw new CmsError(
        "UnauthorizedError",
        "This route takes an API token, in the header Authorization: Bearer.",
      );
  },
  "staff-or-token"({ actor }: Context) {
    if (actor.kind === "anonymous" || actor.kind === "member")
      throw new CmsError("ForbiddenError", "This route is for staff and API tokens.");
  },
  admin: authorizeAdmin,
};

/**
 * The least that a route asks of its caller: a kind of caller, an action on a type, or an action string.
 * The engine checks again, and knows more: whose document it is, and what the body would change.
 */
export type Right = keyof typeof callers | Grant;

type Grant = { uid: string; action: Action; or?: Grant } | { permission: string };

function holds(ctx: Context, right: Grant): boolean {
  return "permission" in right
    ? mayCall(ctx, right.permission)
    : may(ctx, ctx.documents(right.uid).type, right.action);
}

function admit(ctx: Context, right: Right): void {
  if (typeof right === "string") callers[right](ctx);
  else if ("permission" in right) authorizeCall(ctx, right.permission);
  else if (!right.or || !holds(ctx, right.or)) authorize(ctx, ctx.documents(right.uid).type, right.action);
}

/** A route that refuses whoever lacks the right, before anything of their request is read. */
export function needs(right: Right, handler: Handler): Route {
  return {
    right,
    async handle(call) {
      admit(call.get("ctx"), right);
      return handler(call);
    },
  };
}

/** Routes that all take the same right. */
export function allNeed(right: Right, handlers: Record<string, Partial<Record<Method, Handler>>>): Routes {
  return Object.fromEntries(
    Object.entries(handlers).map(([path, ofPath]) => [
      path,
      Object.fromEntries(Object.entries(ofPath).map(([method, handler]) => [method, needs(right, handler)])),
    ]),
  );
}
