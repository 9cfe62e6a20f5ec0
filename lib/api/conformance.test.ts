import { execFile } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { serve } from "@hono/node-server";
import { expect, onTestFinished, test } from "vitest";
import { createApiToken } from "@/lib/cms";
import { createTestSite, restaurantModel } from "@/lib/testing";

test("answers every recorded request as Strapi 5 did", { timeout: 240_000 }, async () => {
  const site = await createTestSite(restaurantModel);
  const token = await createApiToken(site.ctx, { name: "Conformance", type: "full-access" });
  const server = serve({
    fetch: (request) => site.api.fetch(request),
    hostname: "127.0.0.1",
    port: 0,
    overrideGlobalObjects: false,
  });
  onTestFinished(() => void server.close());
  await once(server, "listening");

  const args = [
    join(restaurantModel.project, "../run.mjs"),
    "--url",
    `http://127.0.0.1:${server.address().port}`,
    "--token",
    token,
  ];
  const report = await new Promise((resolve) =>
    execFile(process.execPath, args, (_error, stdout, stderr) => resolve(stdout + stderr)),
  );

  expect(report).toMatch(/^443 passed, 0 failed$/m);
});
