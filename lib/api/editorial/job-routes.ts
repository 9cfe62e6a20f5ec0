import { dismissFailedJob, listFailedJobs } from "@/lib/cms";
import type { Routes } from "../call";
import { paramOf } from "../request";
import { allNeed } from "../rights";

export const jobRoutes: Routes = allNeed("admin", {
  "/api/_staff/failed-jobs": {
    GET: async (call) => call.json({ data: await listFailedJobs(call.var.ctx) }),
  },
  "/api/_staff/failed-jobs/:name": {
    async DELETE(call) {
      await dismissFailedJob(call.var.ctx, paramOf(call, "name"));
      return call.body(null, 204);
    },
  },
});
