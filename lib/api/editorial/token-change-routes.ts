import { listTokenChanges, revertTokenChanges, tokensWithChanges } from "@/lib/cms";
import type { Routes } from "../call";
import { pageResponse } from "../page-response";
import { bodyOf, queryOf } from "../request";
import { allNeed } from "../rights";

export const tokenChangeRoutes: Routes = allNeed("admin", {
  "/api/_staff/token-changes": {
    async GET(call) {
      const { changes, pagination } = await listTokenChanges(call.var.ctx, queryOf(call));
      return pageResponse(call, { entries: changes, pagination });
    },
  },
  "/api/_staff/token-changes/tokens": {
    GET: async (call) => call.json({ data: await tokensWithChanges(call.var.ctx) }),
  },
  "/api/_staff/token-changes/revert": {
    POST: async (call) => call.json({ data: await revertTokenChanges(call.var.ctx, await bodyOf(call)) }),
  },
});
