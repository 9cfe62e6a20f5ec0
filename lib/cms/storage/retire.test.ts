import { expect, test } from "vitest";
import { collection } from "@/lib/testing";
import { component, DRAFT, evolvingSite, relation, string, withDrafts } from "@/lib/testing/evolving-site";

const tag = collection("tag", { name: string });
const tags = relation("manyToMany", "tag");
const quote = component("block.quote", { text: string, source: relation("oneToOne", "tag") });
const quotes = { type: "component", component: "block.quote", repeatable: true };
const full = [tag, quote, collection("post", { title: string, note: string, tags, quotes }, withDrafts)];
const bare = collection("post", { title: string }, withDrafts);
const populate = ["tags", "quotes.source"];

test("removed fields, components and types come back with their draft and published data", async () => {
  const site = await evolvingSite();
  let era = await site.start(...full);
  const a = await era.http.create("/api/tags", { name: "a" });
  const b = await era.http.create("/api/tags", { name: "b" });
  const data = { title: "One", note: "live", tags: [b, a], quotes: [{ text: "q", source: a }] };
  const post = `/api/posts/${await era.http.create("/api/posts", data)}`;
  await era.http.put(post, { note: "unfinished", tags: [a] }, DRAFT);
  const snapshot = (): Promise<unknown> =>
    Promise.all([
      era.read(post, { populate }),
      era.read(post, { populate, ...DRAFT }),
      era.read(`${post}/versions`),
      era.read("/api/posts", { publicationFilter: "modified", _q: "unfinished", ...DRAFT }),
    ]);
  const before = await snapshot();

  era = await site.start(bare);
  expect(era.plan).toContain("Retire the field note of api::post.post (string); its data is kept.");
  expect(era.plan).toContain("Retire the collection type api::tag.tag");
  expect(await era.read(post)).not.toHaveProperty("note");
  expect(await era.read("/api/posts", { _q: "live" })).toEqual([]);
  expect(await era.read("/api/posts", { publicationFilter: "modified", ...DRAFT })).toEqual([]);
  expect((await era.http.get("/api/tags")).status).toBe(404);

  era = await site.start(...full);
  expect(era.plan).toContain("Bring back the field note of api::post.post");
  expect(await snapshot()).toEqual(before);
  expect((await site.start(...full)).plan).toBe("");
});

test("retired values follow a document that is published, and leave with one that is purged", async () => {
  const site = await evolvingSite();
  let era = await site.start(...full);
  const a = await era.http.create("/api/tags", { name: "a" });
  const b = await era.http.create("/api/tags", { name: "b" });
  const data = { title: "t", note: "n", tags: [a, b], quotes: [{ text: "q", source: b }] };
  const [unpublished, edited, purged] = [
    `/api/posts/${await era.http.create("/api/posts", data, DRAFT)}`,
    `/api/posts/${await era.http.create("/api/posts", data)}`,
    `/api/posts/${await era.http.create("/api/posts", data)}`,
  ] as const;
  await era.http.put(edited, { note: "embargoed" }, DRAFT);

  era = await site.start(tag, bare);
  await era.http.put(unpublished, { title: "now public" });
  await era.http.put(edited, { title: "mended" });
  await era.purge(purged);
  await era.purge(`/api/tags/${b}`);
  expect(await era.count("components_block_quote")).toBe(4);
  expect(await era.count("posts__tags_links")).toBe(4);
  expect(await era.count("components_block_quote__source_links")).toBe(0);

  era = await site.start(...full);
  const kept = { note: "n", tags: [{ name: "a" }], quotes: [{ text: "q", source: null }] };
  expect(await era.read("/api/posts", { populate })).toMatchObject([kept, kept]);
  expect(await era.read("/api/posts", { publicationFilter: "modified", ...DRAFT })).toMatchObject([
    { title: "mended", note: "embargoed" },
  ]);
});

test("a component's retired fields survive saving, with or without ids, and publishing", async () => {
  const site = await evolvingSite();
  const card = { type: "component", component: "block.card" };
  const page = collection("page", { hero: card, cards: { ...card, repeatable: true } }, withDrafts);
  const rich = [tag, quote, page, component("block.card", { label: string, note: string, tags, quotes })];
  let era = await site.start(...rich);
  const a = await era.http.create("/api/tags", { name: "a" });
  const item = (label: string): object => ({ label, note: label, tags: [a], quotes: [{ text: label }] });
  const cards = ["x", "y", "z"].map(item);
  const path = `/api/pages/${await era.http.create("/api/pages", { hero: item("h"), cards }, DRAFT)}`;

  era = await site.start(tag, page, component("block.card", { label: string }));
  const [x] = (await era.read(path, { populate: "cards", ...DRAFT })).cards;
  await era.http.put(path, {
    hero: { label: "H" },
    cards: [{ label: "y" }, { id: x.id, label: "X" }, { label: "new" }],
  });
  await era.http.put(path, {});

  era = await site.start(...rich);
  const kept = (label: string, note: string): object => ({
    label,
    note,
    tags: [{ name: "a" }],
    quotes: [{ text: note }],
  });
  for (const status of ["draft", "published"]) {
    expect(
      await era.read(path, { status, populate: { hero: { populate: "*" }, cards: { populate: "*" } } }),
    ).toMatchObject({
      hero: kept("H", "h"),
      cards: [kept("y", "y"), kept("X", "x"), { label: "new", note: null, tags: [], quotes: [] }],
    });
  }
  expect(await era.count("components_block_quote")).toBe(6);
});

test("the items of a component that a zone stops listing come back in their places", async () => {
  const site = await evolvingSite();
  const text = component("block.text", { text: string });
  const page = (...components: string[]): Record<string, object> =>
    collection("page", { body: { type: "dynamiczone", components } });
  let era = await site.start(tag, quote, text, page("block.text", "block.quote"));
  const body = ["text", "quote", "text"].map((name, index) => ({
    __component: `block.${name}`,
    text: `${index}`,
  }));
  await era.http.create("/api/pages", { body });
  const doomed = await era.http.create("/api/pages", { body });

  era = await site.start(text, page("block.text"));
  await era.purge(`/api/pages/${doomed}`);
  expect(await era.read("/api/pages", { populate: "body" })).toMatchObject([{ body: [body[0], body[2]] }]);
  expect(await era.count("components_block_quote")).toBe(1);

  era = await site.start(tag, quote, text, page("block.text", "block.quote"));
  expect(await era.read("/api/pages", { populate: "body" })).toMatchObject([{ body }]);
});

test("a retired name can be used with another type, and each type finds its own data again", async () => {
  const site = await evolvingSite();
  const post = (fields: object): Record<string, object> => collection("post", { title: string, ...fields });
  const first = [
    tag,
    collection("note", { name: string }),
    post({ rating: string, Size: string, about: tags }),
  ];
  let era = await site.start(...first);
  const about = [await era.http.create("/api/tags", { name: "a" })];
  const path = `/api/posts/${await era.http.create("/api/posts", { rating: "good", Size: "big", about })}`;
  await site.start(post({}));

  const memo = collection("memo", { text: string }, { collectionName: "tags" });
  const second = [
    memo,
    post({ rating: { type: "integer" }, size: string, about: relation("oneToOne", "memo") }),
  ];
  era = await site.start(...second);
  expect(era.plan).toContain("A retired field of another type (string) has the name of the field rating");
  expect(await era.read(path, { populate: "*" })).toMatchObject({ rating: null, size: null, about: null });
  expect(await era.read("/api/memos")).toEqual([]);
  await era.http.put(path, { rating: 5, about: await era.http.create("/api/memos", { text: "m" }) });

  era = await site.start(...first);
  expect(await era.read(path, { populate: "*" })).toMatchObject({
    rating: "good",
    Size: "big",
    about: [{ name: "a" }],
  });
  expect(await era.read(`${path}/versions`)).toMatchObject([{}, { data: { rating: "good" } }]);
  era = await site.start(...second);
  expect(await era.read(path, { populate: "*" })).toMatchObject({ rating: 5, about: { text: "m" } });
});
