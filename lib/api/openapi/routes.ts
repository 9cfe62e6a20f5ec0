import type { Routes } from "../call";

export function openApiRoutes(publicUrl: string): Routes {
  return {
    "/api/openapi.json": {
      async GET(call) {
        // Loaded on first use: most servers are never asked.
        const { describeApi } = await import("./describe-api");
        return call.json<object>(await describeApi(call.var.ctx, publicUrl));
      },
    },
  };
}
