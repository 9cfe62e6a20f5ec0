import { discardFromOutbox, listOutbox, retryOutbox } from "@/lib/cms";
import { backupStatus } from "@/lib/transfer/backup";
import type { Routes } from "../call";
import { pageResponse } from "../page-response";
import { queryOf } from "../request";
import { allNeed } from "../rights";
import { idIn } from "./id-in";

export const operationsRoutes: Routes = allNeed("admin", {
  "/api/_staff/backups": { GET: async (call) => call.json({ data: await backupStatus(call.var.ctx) }) },
  "/api/_staff/outbox": {
    async GET(call) {
      const { items, pagination } = await listOutbox(call.var.ctx, queryOf(call).pagination);
      return pageResponse(call, { entries: items, pagination });
    },
  },
  "/api/_staff/outbox/retry": {
    async POST(call) {
      await retryOutbox(call.var.ctx);
      return call.body(null, 204);
    },
  },
  "/api/_staff/outbox/:id/retry": {
    async POST(call) {
      await retryOutbox(call.var.ctx, idIn(call));
      return call.body(null, 204);
    },
  },
  "/api/_staff/outbox/:id": {
    async DELETE(call) {
      await discardFromOutbox(call.var.ctx, idIn(call));
      return call.body(null, 204);
    },
  },
});
