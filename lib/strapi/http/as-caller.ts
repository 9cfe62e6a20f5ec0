import type { Call } from "@/lib/api/extension";
import type { App } from "../app";
import type { KoaContext } from "./koa-context";

/** Runs project code that a native route calls, such as a resolver, on behalf of whoever made the request. */
export async function asCaller<Result>(
  { scopes }: App,
  { var: { ctx } }: Call,
  work: (koa: KoaContext | undefined) => Promise<Result>,
): Promise<Result> {
  const { exchange } = scopes;
  // Such code takes `state.user` for a member, and staff have ids of their own.
  if (ctx.actor.kind === "staff") exchange?.conceal(ctx.actor);
  else await exchange?.introduce(ctx.actor);
  return scopes.within(ctx, () => work(exchange?.koa));
}
