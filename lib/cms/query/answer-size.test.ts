import { expect, test, vi } from "vitest";
import { limits } from "@/lib/cms";
import { createTestSite } from "@/lib/testing";

vi.mock("../limits", async (original) => ({
  limits: { ...(await original<{ limits: object }>()).limits, answerTextBytes: 1_000_000 },
}));

test("many rows of long text are weighed before they are read, except for Masthead's own work", async () => {
  const { http, ctx } = await createTestSite();
  const tags = [];
  for (let n = 0; n < 34; n += 1) tags.push(await http.create("/api/tags", { name: `Tag ${n}` }));
  const content = "word ".repeat(limits.answerTextBytes / 5000);
  for (let n = 0; n < 34; n += 1) await http.create("/api/articles", { name: `Article ${n}`, tags, content });
  const query = (field: string) => ({
    pagination: { pageSize: 34 },
    populate: { articles: { fields: [field] } },
  });

  expect(
    (await http.get("/api/tags", query("excerpt"))).data.flatMap(({ articles }) => articles),
  ).toHaveLength(34 * 34);
  expect((await http.get("/api/tags", query("content"))).error.message).toContain("MB of text");
  expect(await ctx.documents("api::tag.tag").findMany(query("content"))).toHaveLength(34);
});
