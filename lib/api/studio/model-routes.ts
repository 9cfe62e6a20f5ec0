import { setLayout } from "@/lib/cms";
import type { Routes } from "../call";
import { bodyOf, paramOf } from "../request";
import { allNeed } from "../rights";
import { describeModel } from "./model";

/** Any of the staff may read the model. Who may set a layout is for `mayConfigure` to say. */
export const modelRoutes: Routes = allNeed("staff", {
  "/api/_staff/model": {
    GET: async (call) => call.json({ data: await describeModel(call.var.ctx) }),
  },
  "/api/_staff/layouts/:uid": {
    async PUT(call) {
      await setLayout(call.var.ctx, paramOf(call, "uid"), await bodyOf(call));
      return call.body(null, 204);
    },
    async DELETE(call) {
      await setLayout(call.var.ctx, paramOf(call, "uid"), null);
      return call.body(null, 204);
    },
  },
});
