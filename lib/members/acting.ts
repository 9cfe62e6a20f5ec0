import { systemActor, type Context } from "@/lib/cms";
import { permissionOf, type MemberAction } from "./actions";

/** For look-ups whose result the caller never sees as it is: it holds private fields. */
export function asSystem(ctx: Context): Context {
  return ctx.as(systemActor(ctx.actor.via));
}

/** For a write whose every value has been checked. The history still names who asked for it. */
export function elevated(ctx: Context): Context {
  return ctx.as({ ...ctx.actor, role: "system" });
}

/** The caller with one more right, where the right to call a route implies it. */
export function alsoAllowed(ctx: Context, action: MemberAction): Context {
  return ctx.as({ ...ctx.actor, permissions: new Set([...ctx.actor.permissions, permissionOf(action)]) });
}

/** True for members and visitors, as against staff and the tokens that staff issue. */
export function isOutsider({ actor }: Context): boolean {
  return actor.role === "member" || actor.role === "public";
}
