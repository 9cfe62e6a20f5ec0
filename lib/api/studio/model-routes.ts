import { setLayout } from "@/lib/cms";
import type { Routes } from "../call";
import { bodyOf, paramOf } from "../request";
import { describeModel } from "./model";
import { staffContext } from "./staff-only";

/** Any of the staff may read the model. Who may set a layout is for `mayConfigure` to say. */
export const modelRoutes: Routes = {
  "/api/_staff/model": {
    GET: async (call) => call.json({ data: await describeModel(staffContext(call)) }),
  },
  "/api/_staff/layouts/:uid": {
    async PUT(call) {
      await setLayout(staffContext(call), paramOf(call, "uid"), await bodyOf(call));
      return call.body(null, 204);
    },
    async DELETE(call) {
      await setLayout(staffContext(call), paramOf(call, "uid"), null);
      return call.body(null, 204);
    },
  },
};
