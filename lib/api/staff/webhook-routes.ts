import {
  createWebhook,
  deleteWebhook,
  describeWebhook,
  listDeliveries,
  listWebhooks,
  readDelivery,
  replaceSecret,
  resendDelivery,
  testWebhook,
  updateWebhook,
} from "@/lib/webhooks";
import type { Routes } from "../call";
import { pageResponse } from "../page-response";
import { bodyOf, queryOf } from "../request";
import { allNeed } from "../rights";
import { idIn } from "./id-in";

const BASE = "/api/_staff/webhooks";

export const webhookRoutes: Routes = allNeed("admin", {
  [BASE]: {
    GET: async (call) => call.json({ data: await listWebhooks(call.var.ctx) }),
    POST: async (call) => call.json({ data: await createWebhook(call.var.ctx, await bodyOf(call)) }, 201),
  },
  [`${BASE}/:id`]: {
    GET: async (call) => call.json({ data: await describeWebhook(call.var.ctx, idIn(call)) }),
    PUT: async (call) =>
      call.json({ data: await updateWebhook(call.var.ctx, idIn(call), await bodyOf(call)) }),
    async DELETE(call) {
      await deleteWebhook(call.var.ctx, idIn(call));
      return call.body(null, 204);
    },
  },
  [`${BASE}/:id/secret`]: {
    POST: async (call) => call.json({ data: { secret: await replaceSecret(call.var.ctx, idIn(call)) } }),
  },
  [`${BASE}/:id/test`]: {
    POST: async (call) => call.json({ data: await testWebhook(call.var.ctx, idIn(call)) }),
  },
  [`${BASE}/:id/deliveries`]: {
    async GET(call) {
      const { deliveries, pagination } = await listDeliveries(call.var.ctx, idIn(call), queryOf(call));
      return pageResponse(call, { entries: deliveries, pagination });
    },
  },
  "/api/_staff/deliveries/:id": {
    GET: async (call) => call.json({ data: await readDelivery(call.var.ctx, idIn(call)) }),
  },
  "/api/_staff/deliveries/:id/resend": {
    POST: async (call) => call.json({ data: await resendDelivery(call.var.ctx, idIn(call)) }),
  },
});
