import { expect, test } from "vitest";
import { FILE_UID } from "@/lib/cms";
import { movedTo } from "@/lib/publication";
import { createMovingSite, picture } from "@/lib/testing/moving-site";
import { attachment, filed, item, meta, OLD_SITE, part, wxr } from "./wxr-fixtures";

const QUAY = `${OLD_SITE}/wp-content/uploads/2020/01/quay.png`;

const BLOG = wxr(
  part("wp:author", { "wp:author_login": "desk", "wp:author_display_name": "News Desk" }),
  part("wp:category", { "wp:term_id": 7, "wp:category_nicename": "sea", "wp:cat_name": "Sea" }),
  part("wp:category", { "wp:category_nicename": "air", "wp:cat_name": "Air" }),
  part("wp:tag", { "wp:tag_slug": "spare", "wp:tag_name": "Spare" }),
  item(
    1,
    "Harbour",
    {
      "dc:creator": "desk",
      "excerpt:encoded": "Short &amp; <b>sweet</b>.",
      "content:encoded": `<img src="${QUAY.replace(".png", "-300x200.png")}">\n\n<a href="${OLD_SITE}/?page_id=2#team">Us</a>`,
      "wp:post_modified_gmt": "2021-03-04 05:06:07",
    },
    ...[filed("category", "Places"), filed("category", "Sea"), filed("post_tag", "Boats")],
    ...[meta("_yoast_wpseo_primary_category", 7), meta("_thumbnail_id", 9), "<wp:comment/>"],
  ),
  item(2, "About", { "wp:post_type": "page" }),
  item(3, "Notes", { "wp:status": "draft", "wp:post_date_gmt": "0000-00-00 00:00:00" }),
  item(4, "Soon", { "wp:status": "future", "wp:post_date_gmt": "2999-01-01 08:00:00" }),
  item(5, "Gone", { "wp:status": "trash", "wp:post_name": "gone__trashed" }),
  item(6, "Home", { "wp:post_type": "nav_menu_item" }),
  attachment(9, QUAY, { "excerpt:encoded": "At dawn" }, meta("_wp_attachment_image_alt", "The quay")),
);

test("posts and pages come with their dates, terms, files and standing", async () => {
  const site = await createMovingSite();
  const report = await site.bring(BLOG, { uploads: { "2020/01/quay.png": await picture("teal") } });

  const [about, harbour, ...others] = await site.published();
  expect(others).toEqual([]);
  expect(about).toMatchObject({ name: "About", kind: "page" });
  expect(harbour).toMatchObject({
    slug: "harbour",
    kind: "post",
    excerpt: "Short & sweet.",
    content: `![](${harbour.cover.url})\n\n[Us](/articles/about#team)`,
    date: "2020-01-02T09:30:00.000Z",
    publishedAt: "2020-01-02T09:30:00.000Z",
    updatedAt: "2021-03-04T05:06:07.000Z",
    cover: { name: "quay.png", alternativeText: "The quay", caption: "At dawn" },
    author: { name: "News Desk" },
    category: { name: "Sea" },
    tags: [{ name: "Boats" }, { name: "Places" }],
  });
  expect(await site.names("categories")).toEqual(["Air", "Places", "Sea"]);
  expect(await site.names("tags")).toEqual(["Boats", "Places", "Spare"]);
  expect((await site.http.get("/api/articles/bin")).data).toMatchObject([{ name: "Gone", slug: "gone" }]);
  expect(report.types.articles).toMatchObject({ published: 2, draft: 2, binned: 1 });
  expect(report.skipped.map(({ origin }) => origin)).toEqual(["1 comment", "1 menu item"]);
  expect(report.refused).toEqual([]);
});

test("old addresses lead to what is public", async () => {
  const site = await createMovingSite();
  await site.bring(BLOG, { uploads: { "2020/01/quay.png": await picture("teal") } });
  const { cover } = (await site.published())[1];
  const moves = {
    "/wp-content/uploads/2020/01/quay.png": cover.url,
    "/wp-content/uploads/2020/01/quay-1024x768.png": cover.url,
    "/wp-content/uploads/2020/02/quay.png": null,
    "/2020/01/harbour/": "/articles/harbour",
    "/?p=1": "/articles/harbour",
    "/?page_id=2": "/articles/about",
    "/category/sea/": "/categories/sea",
    "/category/places/": "/tags/places",
    "/author/desk/": "/authors/news-desk",
    "/2020/01/notes/": null,
  };
  for (const [old, now] of Object.entries(moves)) expect(await movedTo(site.ctx, old), old).toBe(now);
  await site.ctx.documents(FILE_UID).moveToBin(cover.documentId);
  expect(await movedTo(site.ctx, new URL(QUAY).pathname)).toBeNull();
});

test("a scheduled post goes out at its date, unless it has a password or has since been made private", async () => {
  const site = await createMovingSite();
  const tomorrow = new Date(Date.now() + 86_400_000).toISOString();
  const soon = { "wp:status": "future", "wp:post_date_gmt": tomorrow };
  const locked = item(2, "Locked", { ...soon, "wp:post_password": "x" });
  await site.bring(wxr(item(1, "Open", soon), locked, item(3, "Withdrawn", soon)));
  await site.bring(wxr(item(3, "Withdrawn", { ...soon, "wp:status": "private" })));
  expect(await site.published()).toEqual([]);

  await site.wait(2);
  expect(await site.published()).toMatchObject([{ name: "Open", date: tomorrow }]);
});

test("what visitors could not read never becomes public, nor does a link give its title away", async () => {
  const site = await createMovingSite();
  const gated = "Free. [pms-restrict]Secret[/pms-restrict]";
  const report = await site.bring(
    wxr(
      item(1, "Private", { "wp:status": "private" }),
      item(2, "Password", { "wp:post_password": "0" }),
      item(3, "Archived", { "wp:status": "archive" }),
      item(4, "Shortcode", { "content:encoded": gated }),
      item(5, "Paywall", { "content:encoded": "<!-- wp:jetpack/paywall /-->Secret" }),
      item(6, "Subscribers", {}, meta("_jetpack_newsletter_access", "paid_subscribers")),
      item(7, "Pattern", { "wp:post_type": "wp_block", "content:encoded": gated }),
      item(8, "Open", { "content:encoded": '<!-- wp:block {"ref":7} /--><a href="/?p=1">One</a>' }),
    ),
  );
  expect(await site.published()).toMatchObject([{ name: "Open", content: "[One](/?p=1)" }]);
  expect(await site.drafts()).toHaveLength(7);
  expect(report.notes.filter(({ topic }) => topic === "access")).toHaveLength(6);
});

test("a second import takes only what has changed, and respects the bin", async () => {
  const site = await createMovingSite();
  const first = await site.bring(BLOG);
  expect(first.notes).toContainEqual(expect.objectContaining({ message: expect.stringContaining(QUAY) }));
  expect((await site.published())[1]).toMatchObject({ cover: null, content: expect.stringContaining(QUAY) });
  const [spare] = (await site.http.get("/api/tags", { filters: { slug: "spare" } })).data;
  await site.http.delete(`/api/tags/${spare.documentId}`);

  expect((await site.bring(BLOG)).counts).toMatchObject({ created: 0, updated: 0, alreadyImported: 5 });
  expect(await site.names("tags")).toEqual(["Boats", "Places"]);

  const withFiles = await site.bring(BLOG, { uploads: { "2020/01/quay.png": await picture("teal") } });
  expect(withFiles.updated).toMatchObject([{ name: "Harbour" }]);
  expect((await site.bring(BLOG)).counts).toMatchObject({ created: 0, updated: 0 });

  await site.bring(wxr(item(2, "About", { "wp:post_type": "page", "wp:status": "private" })));
  expect(await site.published()).toMatchObject([{ name: "Harbour", cover: { name: "quay.png" } }]);
});

test("untitled posts, namesakes and posts that share an id are all kept", async () => {
  const site = await createMovingSite();
  await site.bring(
    wxr(
      item(1, "", { "wp:post_name": "low-tide" }),
      item(2, "", { "wp:post_name": "2" }),
      item(3, "News", { "wp:post_date_gmt": "2021-01-01 00:00:00" }),
      item(4, "News"),
      item(4, "News"),
      item(4, "港", { "wp:post_name": "%e6%b8%af" }),
    ),
  );
  expect((await site.published()).map(({ name, slug }: Record<string, string>) => [name, slug])).toEqual([
    ["2020-01-02", "2"],
    ["Low tide", "low-tide"],
    ["News", "news"],
    ["News (2)", "news-2"],
    ["港", "2020-01-02"],
  ]);
});
