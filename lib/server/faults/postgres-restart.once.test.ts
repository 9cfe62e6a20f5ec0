import { expect, onTestFinished, test } from "vitest";
import { createTestSite } from "@/lib/testing";
import { eventually, expectHealthy, expectOutage } from "@/lib/testing/faults";
import { startPostgresServer } from "@/lib/testing/postgres-server";
import { startServer } from "@/lib/testing/processes";

test("while PostgreSQL restarts, every face answers 503, and then the same process goes on", async () => {
  const postgres = await startPostgresServer();
  onTestFinished(postgres.remove);
  const settings = { DATABASE_URL: postgres.url };
  const { dataDir, cms, http } = await createTestSite({ settings });
  await cms.close();
  const METRICS_TOKEN = "a-token-for-the-scraper";
  const server = await startServer({ ...settings, DATA_DIR: dataDir, METRICS_TOKEN });
  const [editor, reader] = [server.as(http.credentials), server.as()];
  const scraper = server.as({ Authorization: `Bearer ${METRICS_TOKEN}` });

  const acknowledged = [await editor.create("/api/tags", { name: "Before" })];
  const writing = (async () => {
    for (;;) {
      const answer = await editor.post("/api/tags", { name: crypto.randomUUID() });
      if (answer.status !== 201) return answer;
      acknowledged.push(answer.data.documentId);
    }
  })();
  await postgres.stop();

  expectOutage(await writing, "The database is not available.");
  for (const path of ["/_health", "/api/articles", "/v4/api/articles", "/shop", "/admin"])
    expectOutage(await reader.get(path), "The database is not available.");
  expect((await reader.get("/")).status).toBe(503);
  const graphql = await reader.send("POST", "/graphql", { body: { query: "{ tags { name } }" } });
  expect(JSON.stringify(graphql.body)).toContain("The database is not available.");
  expect((await scraper.get("/metrics")).body).toContain("\nmasthead_healthy 0\n");

  await postgres.start();
  await expectHealthy(server);
  acknowledged.push(await editor.create("/api/tags", { name: "After" }));
  for (const documentId of acknowledged)
    expect((await reader.get(`/api/tags/${documentId}`)).status).toBe(200);
  await eventually(async () => expect((await reader.get("/")).status).toBe(200));
  expect(server.output()).toContain("ECONNREFUSED");
  expect(server.output()).not.toContain(new URL(postgres.url).password);
  expect(await server.kill("SIGTERM")).toBe(0);
});
