import { authorize, systemActor, type Action, type Context } from "@/lib/cms";

// Told apart by identity, so that not even a project's code, which acts as the system, can pose as the shop.
const CLERK: ReadonlySet<string> = new Set();

/** The shop itself at work on its records. History still names whoever set it off. */
export function asClerk(ctx: Context): Context {
  const { kind, id, name, via } = ctx.actor;
  return ctx.as({ ...systemActor(via), kind, id, name, trusted: true, permissions: CLERK });
}

export function isClerk({ actor }: Context): boolean {
  return actor.permissions === CLERK && !actor.principal;
}

export function asSystem(ctx: Context, via = ctx.actor.via): Context {
  return ctx.as(systemActor(via));
}

export function asStripe(ctx: Context): Context {
  return ctx.as({ ...systemActor("stripe"), name: "Stripe" });
}

export function requireRight(ctx: Context, uid: string, action: Action): void {
  authorize(ctx, ctx.documents(uid).type, action);
}
