import type { Routes } from "../call";
import { needs } from "../rights";

export function openApiRoutes(publicUrl: string): Routes {
  return {
    "/api/openapi.json": {
      GET: needs("public", async (call) => {
        // Loaded on first use: most servers are never asked.
        const { describeApi } = await import("./describe-api");
        return call.json<object>(await describeApi(call.var.ctx, publicUrl));
      }),
    },
  };
}
