import { USER_UID } from "@/lib/members";
import type { Routes } from "../call";
import { queryOf } from "../request";

/** It takes the right to list members. Unlike Strapi's `/api/users`, it counts the matches. */
export const memberListRoutes: Routes = {
  "/api/_staff/members": {
    async GET(call) {
      const { entries, pagination } = await call.var.ctx.documents(USER_UID).findPage(queryOf(call));
      return call.json({ data: entries, meta: { pagination } });
    },
  },
};
