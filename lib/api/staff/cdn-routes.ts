import { describeCdn, purgeSite } from "@/lib/cdn";
import type { Routes } from "../call";
import { allNeed } from "../rights";

export const cdnRoutes: Routes = allNeed("admin", {
  "/api/_staff/cdn": { GET: async (call) => call.json({ data: await describeCdn(call.var.ctx) }) },
  "/api/_staff/cdn/purge": {
    async POST(call) {
      await purgeSite(call.var.ctx);
      return call.body(null, 204);
    },
  },
});
