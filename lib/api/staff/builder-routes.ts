import type { TypeBuilder } from "@/lib/builder";
import type { Routes } from "../call";
import { bodyOf } from "../request";
import { allNeed } from "../rights";

/** For admins and full-access tokens. Only `masthead dev` has a builder, and so these routes. */
export function builderRoutes(builder: TypeBuilder): Routes {
  return allNeed("staff-or-token", {
    "/api/_staff/schemas": {
      GET: async (call) => call.json({ data: builder.describe(call.var.ctx.actor) }),
    },
    "/api/_staff/schemas/draft": {
      POST: async (call) =>
        call.json({ data: builder.describe(call.var.ctx.actor, (await bodyOf(call)).edits) }),
    },
    "/api/_staff/schemas/plan": {
      POST: async (call) =>
        call.json({ data: await builder.plan(call.var.ctx.actor, (await bodyOf(call)).edits) }),
    },
    "/api/_staff/schemas/apply": {
      async POST(call) {
        const { edits, planId } = await bodyOf(call);
        return call.json({ data: await builder.apply(call.var.ctx.actor, edits, planId) });
      },
    },
  });
}
