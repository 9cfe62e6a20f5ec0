import { expect, onTestFinished, test, vi } from "vitest";
import { followOthers, systemActor, type LoggedEvent } from "@/lib/cms";
import { createTestSite } from "@/lib/testing";
import { serveRealtime } from "@/lib/testing/realtime";

const ARTICLE = "api::article.article";

test("another process's writes are heard once and in order, but neither our own nor one that was undone", async () => {
  const server = await createTestSite();
  const command = await createTestSite({ dataDir: server.dataDir });
  await command.http.create("/api/articles", { name: "Before" });
  const heard: LoggedEvent[] = [];
  onTestFinished(await followOthers(server.ctx, (event) => heard.push(event)));

  await server.http.create("/api/articles", { name: "Our own" });
  const undone = command.ctx.transaction(async (tx) => {
    await tx.documents(ARTICLE).create({ data: { name: "Undone" } });
    throw new Error("Changed its mind");
  });
  await expect(undone).rejects.toThrow("Changed its mind");
  const documentId = await command.http.create("/api/articles", { name: "Theirs" });
  await command.http.delete(`/api/articles/${documentId}`);

  await vi.waitFor(() => expect(heard.at(-1)?.action).toBe("bin"), 20_000);
  expect(heard).toMatchObject([
    { action: "create", documentId, published: true },
    { action: "bin", documentId, withdrawn: true },
  ]);
});

test("listeners hear an import's first writes one by one, and the rest as a call to refresh", async () => {
  const server = await createTestSite();
  const { ctx } = await createTestSite({ dataDir: server.dataDir });
  await server.api.realtime.hearOtherProcesses();
  const { heard } = await (await serveRealtime(server)).listen();

  await ctx.as(systemActor("import")).transaction(async (tx) => {
    for (let index = 0; index < 30; index++)
      await tx.documents("api::tag.tag").create({ data: { name: `Tag ${index}` } });
  });
  const named = (event: string): unknown[] => heard.filter(([name]) => name === event);
  await vi.waitFor(() => expect(named("tag:refresh")).toEqual([["tag:refresh", {}]]), 20_000);
  await vi.waitFor(() => expect(named("tag:create")).toHaveLength(25), 20_000);
});
