import { USER_UID } from "@/lib/members";
import type { Routes } from "../call";
import { pageResponse } from "../page-response";
import { queryOf } from "../request";
import { needs } from "../rights";

/** It takes the right to list members. Unlike Strapi's `/api/users`, it counts the matches. */
export const memberListRoutes: Routes = {
  "/api/_staff/members": {
    GET: needs({ uid: USER_UID, action: "find" }, async (call) => {
      return pageResponse(call, await call.var.ctx.documents(USER_UID).findPage(queryOf(call)));
    }),
  },
};
