import { expect, test } from "vitest";
import { collection } from "@/lib/testing";
import {
  component,
  DRAFT,
  evolvingSite,
  localized,
  relation,
  string,
  withDrafts,
} from "@/lib/testing/evolving-site";

const titlesOf = (entries: { title: string }[]): string[] => entries.map(({ title }) => title);

test("turning drafts off publishes nothing and drops nothing; turning them on unpublishes nothing", async () => {
  const model = (options: object): Record<string, object | string>[] => [
    collection("tag", { name: string, posts: relation("manyToMany", "post", { mappedBy: "tags" }) }),
    component("block.seo", { text: string }),
    collection(
      "post",
      {
        title: string,
        tags: relation("manyToMany", "tag", { inversedBy: "posts" }),
        seo: { type: "component", component: "block.seo" },
      },
      options,
    ),
  ];
  const site = await evolvingSite();
  let era = await site.start(...model(withDrafts));
  const tag = await era.http.create("/api/tags", { name: "a" });
  const create = (title: string, query?: object): Promise<string> =>
    era.http.create("/api/posts", { title, tags: [tag], seo: { text: title } }, query);
  const [plain, edited, secret, purged] = [
    await create("plain"),
    await create("edited"),
    await create("secret", DRAFT),
    await create("purged"),
  ];
  for (const id of [edited, purged])
    await era.http.put(`/api/posts/${id}`, { title: "embargoed", tags: [] }, DRAFT);

  era = await site.start(...model({}));
  for (const status of ["published", "draft"]) {
    expect(titlesOf(await era.read("/api/posts", { status }))).toEqual(["plain", "edited", "purged"]);
    expect(titlesOf((await era.read(`/api/tags/${tag}`, { status, populate: "*" })).posts)).toEqual([
      "plain",
      "edited",
      "purged",
    ]);
    for (const _q of ["secret", "embargoed"])
      expect(await era.read("/api/posts", { status, _q })).toEqual([]);
  }
  expect((await era.http.put(`/api/posts/${secret}`, { title: "leak" })).status).toBe(404);
  expect((await era.http.put(`/api/tags/${tag}`, { posts: { connect: [secret] } })).status).toBe(400);
  await era.http.put(`/api/posts/${plain}`, { title: "plainer" });
  await era.purge(`/api/posts/${purged}`);
  await create("later");

  era = await site.start(...model(withDrafts));
  expect(titlesOf(await era.read("/api/posts"))).toEqual(["plainer", "edited", "later"]);
  expect(await era.read("/api/posts", { populate: "*", ...DRAFT })).toMatchObject([
    { title: "plainer", tags: [{ name: "a" }], seo: { text: "plain" } },
    { title: "embargoed", tags: [] },
    { title: "secret", tags: [{ name: "a" }], seo: { text: "secret" } },
    { title: "later", tags: [{ name: "a" }], seo: { text: "later" } },
  ]);
  expect(titlesOf(await era.read("/api/posts", { publicationFilter: "modified", ...DRAFT }))).toEqual([
    "embargoed",
  ]);
  expect(await era.count("components_block_seo")).toBe(7);
  await era.http.put(`/api/posts/${plain}`, { title: "next", seo: { text: "next" } }, DRAFT);
  expect(await era.read(`/api/posts/${plain}`, { populate: "*" })).toMatchObject({
    title: "plainer",
    seo: { text: "plain" },
  });
});

test("links that only a draft on the other side has made are retired with it", async () => {
  const model = (ofPosts: object, ofShelves: object = {}): Record<string, object>[] => [
    collection("shelf", { posts: relation("oneToMany", "post", { inversedBy: "shelf" }) }, ofShelves),
    collection(
      "post",
      { title: string, shelf: relation("manyToOne", "shelf", { mappedBy: "posts" }) },
      ofPosts,
    ),
  ];
  const site = await evolvingSite();
  let era = await site.start(...model(withDrafts));
  const [first, second] = [
    await era.http.create("/api/shelfs", {}),
    await era.http.create("/api/shelfs", {}),
  ];
  const path = `/api/posts/${await era.http.create("/api/posts", { title: "a", shelf: first })}`;
  await era.http.put(path, { shelf: second }, DRAFT);
  const shelfOf = async (query?: object): Promise<string> =>
    (await era.read(path, { populate: "*", ...query })).shelf.documentId;

  era = await site.start(...model({}));
  expect(await era.read("/api/shelfs", { populate: "*" })).toMatchObject([
    { posts: [{ title: "a" }] },
    { posts: [] },
  ]);
  for (const ofShelves of [{}, withDrafts, {}]) {
    era = await site.start(...model(withDrafts, ofShelves));
    expect([await shelfOf(), await shelfOf(DRAFT)]).toEqual([first, second]);
  }
  await era.http.put(path, {});
  expect(await shelfOf()).toBe(second);
});

test("turning locales off serves the default one and keeps the others for their return", async () => {
  const post = (options: object): Record<string, object> =>
    collection(
      "post",
      { title: { ...string, ...localized }, price: { type: "integer" } },
      { ...withDrafts, ...options },
    );
  const FR = { locale: "fr" };
  const site = await evolvingSite({ LOCALES: "en,fr" });
  let era = await site.start(post({}));
  const paths: string[] = [];
  for (const title of ["kept", "purged", "binned", "half"])
    paths.push(`/api/posts/${await era.http.create("/api/posts", { title, price: 1 })}`);
  const [kept = "", purged = "", binned = "", half = ""] = paths;

  era = await site.start(post(localized));
  expect(await era.read(kept)).toMatchObject({ locale: "en", title: "kept" });
  for (const [index, path] of paths.entries()) await era.http.put(path, { title: `fr ${index}` }, FR);
  await era.http.delete(half);

  era = await site.start(post({}));
  expect(titlesOf(await era.read("/api/posts"))).toEqual(["kept", "purged", "binned"]);
  await era.purge(purged);
  expect((await era.http.delete("/api/posts/bin/empty")).data.count).toBe(0);
  await era.http.delete(binned);
  await era.http.put(kept, { price: 2 });

  site.settings.LOCALES = "fr,en";
  era = await site.start(post(localized));
  expect(era.plan).toContain("The default locale changes from en to fr.");
  expect(await era.read("/api/posts")).toMatchObject([{ title: "fr 0", price: 2 }, { title: "fr 3" }]);
  expect(await era.read("/api/posts", { locale: "en" })).toMatchObject([{ title: "kept", price: 2 }]);
  expect(titlesOf(await era.read("/api/posts/bin", { locale: "*" })).sort()).toEqual([
    "binned",
    "fr 2",
    "half",
  ]);
});

test("translations come to share a field only where they do not disagree", async () => {
  const post = (fields: object): Record<string, object> =>
    collection("post", { title: { ...string, ...localized }, ...fields }, localized);
  const site = await evolvingSite({ LOCALES: "en,fr" });
  let era = await site.start(post({ code: { ...string, ...localized }, isbn: string }));
  const id = await era.http.create("/api/posts", { code: "a", isbn: "123" });
  era = await site.start(post({ code: { ...string, ...localized } }));
  await era.http.put(`/api/posts/${id}`, { code: "b" }, { locale: "fr" });

  const shared = post({ code: string, isbn: string });
  expect(await site.refusal(shared)).toContain(`${id} (fr)`);
  await era.http.put(`/api/posts/${id}`, { code: null }, { locale: "fr" });
  era = await site.start(shared);
  await era.http.put(`/api/posts/${id}`, { title: "titre" }, { locale: "fr" });
  const both = { code: "a", isbn: "123" };
  expect(await era.read("/api/posts", { locale: "*" })).toMatchObject([both, both]);
});

test("a retired draft of a translation outlives the others, and is not overwritten by a namesake", async () => {
  const post = (options: object): Record<string, object> =>
    collection("post", { title: { ...string, ...localized } }, { ...localized, ...options });
  const FR = { locale: "fr" };
  const site = await evolvingSite({ LOCALES: "en,fr" });
  let era = await site.start(post(withDrafts));
  const ids = [await era.http.create("/api/posts", {}), await era.http.create("/api/posts", {})];
  for (const id of ids) await era.http.put(`/api/posts/${id}`, { title: "brouillon" }, { ...FR, ...DRAFT });

  era = await site.start(post({}));
  await era.purge(`/api/posts/${ids[0]}`);
  await era.http.put(`/api/posts/${ids[1]}`, { title: "autre" }, FR);
  expect(await site.refusal(post(withDrafts))).toMatch(new RegExp(`Bin them first.*${ids[1]} "autre"`, "s"));
  await era.http.delete(`/api/posts/${ids[1]}`, FR);
  era = await site.start(post(withDrafts));
  expect(titlesOf(await era.read("/api/posts", { ...FR, ...DRAFT }))).toEqual(["brouillon", "brouillon"]);
});
