import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { startServer } from "../support/server";

test("a headless server has no website", async ({ request }) => {
  const project = join(import.meta.dirname, "../conformance/project");
  const server = await startServer({ flags: ["--headless", "--project", project] });
  try {
    const pages = ["/", "/search?q=a", "/articles/a", "/categories/a", "/tags/a", "/authors/a"];
    const shop = ["/shop", "/shop/a", "/cart", "/checkout", "/order/success?session_id=a"];
    for (const path of [...pages, ...shop]) {
      const answer = await request.get(server.url + path);
      expect([answer.status(), await answer.text()], path).toEqual([
        404,
        expect.stringContaining("There is no website here</h1>"),
      ]);
    }
    for (const path of ["/feed.xml", "/sitemap.xml", "/robots.txt"]) {
      expect((await request.get(server.url + path)).status(), path).toBe(404);
    }
    expect((await request.get(`${server.url}/_health`)).status()).toBe(204);
  } finally {
    await server.stop();
  }
});
