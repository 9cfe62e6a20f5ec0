import { expect, test } from "vitest";
import { createMovingSite, picture } from "@/lib/testing/moving-site";
import { startReceiver } from "@/lib/testing/receiver";

function post(id: string, values: object = {}) {
  const usual = { status: "published", visibility: "public", published_at: "2020-01-02T09:30:00.000Z" };
  return { id, uuid: id, title: id, slug: id.toLowerCase(), html: "<p>Text.</p>", ...usual, ...values };
}

function exportOf(data: object): string {
  return JSON.stringify({ db: [{ meta: { exported_on: 1, version: "5.0.0" }, data }] }, null, 2);
}

test("posts and pages come with their dates, tags, author and files", async () => {
  const site = await createMovingSite();
  const file = exportOf({
    posts: [
      post("Harbour", {
        html: '<img src="__GHOST_URL__/content/images/size/w600/2020/quay.png"><p><a href="__GHOST_URL__/about/">Us</a></p>',
        feature_image: "__GHOST_URL__/content/images/2020/quay.png",
        custom_excerpt: "Short.",
        created_at: "2019-12-31 23:00:00",
      }),
      post("About", { type: "page" }),
      post("Notes", { status: "draft", published_at: null }),
    ],
    posts_meta: [{ post_id: "Harbour", feature_image_alt: "The quay" }],
    tags: ["Sea", "Boats", "#wide", "Spare"].map((name) => ({ id: name, name, slug: name.toLowerCase() })),
    posts_tags: ["Sea", "Boats", "#wide"].map((tag_id, at) => ({
      post_id: "Harbour",
      tag_id,
      sort_order: -at,
    })),
    users: [{ id: "u", name: "News Desk", slug: "desk", bio: "Writes.", password: "hash" }],
    posts_authors: [{ post_id: "Harbour", author_id: "u" }],
  });
  await site.bring(file, { uploads: { "images/2020/quay.png": await picture("teal") } });

  const [about, harbour, ...others] = await site.published();
  expect(others).toEqual([]);
  expect(about).toMatchObject({ kind: "page" });
  expect(harbour).toMatchObject({
    content: `![](${harbour.cover.url})\n\n[Us](/articles/about)`,
    excerpt: "Short.",
    date: "2020-01-02T09:30:00.000Z",
    createdAt: "2019-12-31T23:00:00.000Z",
    cover: { name: "quay.png", alternativeText: "The quay" },
    tags: [{ name: "Boats" }, { name: "Sea" }],
    author: { name: "News Desk", slug: "desk", description: "Writes." },
  });
  expect(await site.names("tags")).toEqual(["Boats", "Sea", "Spare"]);
  expect(await site.drafts()).toHaveLength(3);

  // Each of these is a file elsewhere, as a newer export is, and comes without the uploads.
  for (const options of [{}, { siteUrl: "https://old.test/blog" }]) {
    await site.bring(file, options);
    expect((await site.published())[1]).toMatchObject({ content: harbour.content, cover: harbour.cover });
  }
});

test.each([
  ["cut off", (bytes: Buffer) => bytes.subarray(0, 60)],
  ["empty", () => ""],
  ["all zeros", (bytes: Buffer) => Buffer.alloc(bytes.length)],
  ["an error page", () => '<?xml version="1.0"?><Error>NoSuchKey</Error>'],
])("a post keeps its file when a later import's copy is %s", async (_, spoil) => {
  const [site, quay] = [await createMovingSite(), await picture("teal")];
  const feature_image = "__GHOST_URL__/content/images/quay.png";
  const fileWith = (title: string) =>
    exportOf({ posts: [post("One", { title, feature_image, html: `<img src="${feature_image}">` })] });
  await site.bring(fileWith("First"), { uploads: { "images/quay.png": quay } });
  const [{ cover, content }] = await site.published();

  const { notes } = await site.bring(fileWith("Second"), { uploads: { "images/quay.png": spoil(quay) } });
  expect(await site.published()).toMatchObject([{ name: "Second", cover, content }]);
  expect(notes).toContainEqual(
    expect.objectContaining({ message: expect.stringContaining("was not uploaded") }),
  );
});

test("a bad copy of a file that a post has does not keep out one that it lacked", async () => {
  const [site, quay] = [await createMovingSite(), await picture("teal")];
  const html = '<img src="__GHOST_URL__/content/images/boat.png">';
  const file = exportOf({
    posts: [post("One", { html, feature_image: "__GHOST_URL__/content/images/quay.png" })],
  });
  await site.bring(file, { uploads: { "images/quay.png": quay } });
  const [{ cover }] = await site.published();

  await site.bring(file, {
    uploads: { "images/quay.png": quay.subarray(0, 60), "images/boat.png": await picture("red") },
  });
  expect(await site.published()).toMatchObject([
    { cover, content: expect.stringContaining("/uploads/boat_") },
  ]);
});

test("with the old site's address, its files keep working links, and can be fetched", async () => {
  const quay = await picture("teal");
  const host = await startReceiver((response) => response.end(quay));
  const site = await createMovingSite({ settings: { ALLOWED_PRIVATE_HOSTS: "receiver.test" } });
  const siteUrl = `${host.url}/blog`;
  const html = `<p><a href="${siteUrl}/one/">One</a></p><img src="__GHOST_URL__/content/images/quay.png">`;
  const file = exportOf({ posts: [post("One", { html })] });
  await expect(site.bring(file, { siteUrl: "old.example" })).rejects.toThrow("--site-url takes");

  await site.bring(file, { siteUrl });
  expect(await site.published()).toMatchObject([
    { content: `[One](/articles/one)\n\n![](${siteUrl}/content/images/quay.png)` },
  ]);
  await site.bring(file, { siteUrl, fetchMedia: true });
  expect(host.requests).toMatchObject([{ path: "/blog/content/images/quay.png" }]);
  expect((await site.published())[0].content).toContain("![](/uploads/");
});

test("what was not for everyone never becomes public, even at its scheduled time", async () => {
  const site = await createMovingSite();
  const soon = { status: "scheduled", published_at: new Date(Date.now() + 86_400_000).toISOString() };
  const posts = [
    ...["members", "paid", "tiers", "status:-free"].map((visibility) => post(visibility, { visibility })),
    post("Sent", { status: "sent" }),
    post("Odd", { status: "live" }),
    post("Gated", { html: "<!--kg-gated-block:begin nonMember:false --><p>Secret</p>" }),
    post("Later", { ...soon, visibility: "paid" }),
    post("Open", soon),
  ];
  const report = await site.bring(exportOf({ posts }));
  await site.bring(exportOf({ posts: [post("Shut")], settings: [{ key: "is_private", value: "true" }] }));
  expect(await site.published()).toEqual([]);
  expect(report.notes.filter(({ topic }) => topic === "access")).toHaveLength(8);

  await site.wait(2);
  expect(await site.published()).toMatchObject([{ name: "Open" }]);
  expect(await site.drafts()).toHaveLength(10);
});

test("an export from before Ghost 1 is read, and only once", async () => {
  const site = await createMovingSite();
  const old = { id: 1, title: "O\0ld", slug: "old", markdown: "*Hi*", page: 1, status: " Published " };
  const file = JSON.stringify({
    meta: { version: "003" },
    data: {
      posts: [{ ...old, author_id: 1, published_at: 1400000000000 }],
      users: [{ id: 1, name: "Desk" }],
    },
  });
  await site.bring(file);
  expect((await site.bring(file)).counts).toMatchObject({ created: 0, alreadyImported: 1 });
  expect(await site.published()).toMatchObject([
    {
      name: "Old",
      kind: "page",
      content: "*Hi*",
      date: "2014-05-13T16:53:20.000Z",
      author: { name: "Desk" },
    },
  ]);
});

test("a file that is cut off changes nothing, and a damaged post stops no other", async () => {
  const site = await createMovingSite();
  const file = exportOf({ posts: [post("Sound"), post("Broken", { html: null, mobiledoc: "{" }), 7] });
  await expect(site.bring(file.slice(0, -20))).rejects.toThrow("It is cut off");
  expect(await site.drafts()).toEqual([]);

  const { refused, created } = await site.bring(file);
  expect(refused.map(({ origin }) => origin)).toEqual(["posts, row 3", 'post 2 "Broken"']);
  expect(created).toMatchObject([{ name: "Sound" }]);
});
