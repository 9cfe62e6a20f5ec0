import { calendarOf, cancelScheduled, listSchedule, schedule, scheduleOf } from "@/lib/cms";
import type { Handler, Routes } from "../call";
import { pageResponse } from "../page-response";
import { bodyOf, paramOf, queryOf } from "../request";
import { allNeed } from "../rights";
import { addressOf, typeOf } from "./target";

const ofDocument: Handler = async (call) =>
  call.json({ data: await scheduleOf(call.var.ctx, typeOf(call), addressOf(call)) });

/** Reading takes the right to read the draft, and changing the right to publish it. */
export const scheduleRoutes: Routes = allNeed("staff-or-token", {
  "/api/_staff/calendar": {
    GET: async (call) => call.json({ data: await calendarOf(call.var.ctx, queryOf(call)) }),
  },
  "/api/_staff/schedule": {
    GET: async (call) => pageResponse(call, await listSchedule(call.var.ctx, queryOf(call))),
  },
  "/api/_staff/schedule/:id": {
    async DELETE(call) {
      await cancelScheduled(call.var.ctx, paramOf(call, "id"));
      return call.body(null, 204);
    },
  },
  "/api/_staff/schedule/:type/:documentId": {
    GET: ofDocument,
    async POST(call) {
      await schedule(call.var.ctx, typeOf(call), addressOf(call), await bodyOf(call));
      return ofDocument(call);
    },
  },
});
