import { expect, test } from "vitest";
import { adoptPaths, movedTo } from "@/lib/publication/addresses";
import { createTestSite } from "@/lib/testing";
import { importPath } from "..";
import { post, readBlog, writeBlog } from "../blog-fixtures";

const JEKYLL = { "_posts/2020-01-02-tides.md": post("title: Tides\ncategory: Coast") };
const HUGO = {
  "content/posts/tides/index.md": post("title: Tide Tables\ndate: 2020-01-02\naliases: [/old/]"),
};

test.each([
  [{ ...JEKYLL, "_config.yml": "title: A" }, ["/Coast/2020/01/02/tides.html"]],
  [{ ...JEKYLL, "_config.yml": "baseurl: /blog\npermalink: /:year/:title/" }, ["/blog/2020/tides/"]],
  [{ ...JEKYLL, "_config.yml": "permalink: /:week/:title/" }, []],
  [{ ...HUGO, "hugo.toml": 'title = "A"' }, ["/posts/tides/", "/old/"]],
  [
    { ...HUGO, "hugo.toml": '[permalinks]\nposts = "/:year/:month/:slug/"' },
    ["/2020/01/tide-tables/", "/old/"],
  ],
])("a post's old addresses follow its generator's settings (%#)", async (files, paths) => {
  expect((await readBlog(files)).articles[0]?.oldPaths).toEqual(paths);
});

test("an old address redirects however it is spelt, while its article is public, and hides no other page", async () => {
  const { ctx, http } = await createTestSite();
  await http.create("/api/articles", { name: "Ours" });
  const aliases = 'aliases: [/2020/café/, "/?p=12", /shop/, /admin/bin, /articles/ours, /]';
  const { created } = await importPath(
    ctx,
    await writeBlog({ "tides.md": post(`date: 2020-01-02\n${aliases}`) }),
  );
  const id = created[0]?.documentId ?? "";
  await ctx.transaction((tx) => adoptPaths(tx, "api::article.article", id, ["/a.html#top"]));
  const targets = (...addresses: string[]) => Promise.all(addresses.map((address) => movedTo(ctx, address)));

  const moved = await targets(
    "/2020/caf%C3%A9",
    "/2020/Caf%c3%a9/index.html",
    "/?ref=a&p=12",
    "/index.php?p=12",
    "/a",
  );
  expect(new Set(moved)).toEqual(new Set(["/articles/tides"]));
  expect(await targets("/a.html?ref=feed")).toEqual(["/articles/tides?ref=feed"]);
  const kept = await targets("/", "/?p=13", "/shop", "/admin/bin", "/articles/ours", "/articles/tides");
  expect(new Set(kept)).toEqual(new Set([null]));
  await http.delete(`/api/articles/${id}`);
  expect(await targets("/a.html", "/?p=12")).toEqual([null, null]);
});
