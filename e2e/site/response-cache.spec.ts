import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "../support/fixtures";

test("a page from memory works in a browser, and follows a command in another process at once", async ({
  api,
  page,
  request,
  server,
}) => {
  await api.collection("articles").create({ name: "Tides", content: "Twice a day." });
  const product = { name: "Mug", price: 12, inventory: 1 };
  const { documentId } = await api.collection("products").create(product);

  // Whoever comes first makes the page for everyone.
  const first = await request.get("/shop/mug", { headers: { "User-Agent": "" } });
  expect(await first.text()).toMatch(/<title>Mug.*<\/head>/s);
  const part = await request.get("/shop/mug", { headers: { RSC: "1" } });
  expect(part.headers()["content-type"]).toBe("text/x-component");
  expect((await page.goto("/shop/mug"))?.headers()).toMatchObject({
    "x-cache": "hit",
    "content-encoding": "gzip",
    vary: expect.stringContaining("Accept-Encoding"),
  });
  const headers = { "If-None-Match": first.headers().etag ?? "" };
  expect((await request.get("/shop/mug", { headers })).status()).toBe(304);
  await page.reload();
  await page.getByRole("button", { name: "Add to cart" }).click();
  await expect(page.getByRole("banner").getByRole("link", { name: /Cart/ })).toContainText("1");
  // The badge is on pages without React too.
  for (const cache of ["miss", "hit"]) {
    expect((await page.goto("/articles/tides"))?.headers()["x-cache"]).toBe(cache);
    await expect(page.getByRole("link", { name: "Cart" })).toHaveText("Cart 1");
  }
  await api.collection("products").update(documentId, { inventory: 0 });
  await page.goto("/shop/mug");
  await expect(page.getByText("Sold out").first()).toBeVisible();

  const paths = ["/", "/articles/ebb", "/feed.xml", "/sitemap.xml", "/api/articles"];
  for (const path of paths) {
    await request.get(path);
    expect((await request.get(path)).headers()["x-cache"], path).toBe("hit");
  }
  const post = join(server.dataDir, "2026-01-05-ebb.md");
  await writeFile(post, "---\ntitle: Ebb\n---\nGoing out.\n");
  await server.masthead(["import", post]);
  for (const path of paths) {
    const answer = await request.get(path);
    expect([answer.status(), await answer.text()], path).toEqual([200, expect.stringContaining("ebb")]);
  }
});
