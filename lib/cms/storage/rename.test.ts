import { expect, test } from "vitest";
import { createApiToken, readLayouts, setLayout } from "@/lib/cms";
import { collection } from "@/lib/testing";
import { callerWith } from "@/lib/testing/caller";
import { component, DRAFT, evolvingSite, relation, string, withDrafts } from "@/lib/testing/evolving-site";

const post = (attributes: object, rest?: object): Record<string, object> =>
  collection("post", attributes, rest);
const from = (renamedFrom: string, attribute: object = string): object => ({ ...attribute, renamedFrom });

test("renamedFrom carries fields, components and types across, and an older branch carries them back", async () => {
  const older = [
    collection("tag", { name: string, posts: relation("manyToMany", "post", { mappedBy: "tags" }) }),
    component("block.quote", { text: string }),
    post(
      {
        title: { ...string, unique: true },
        tags: relation("manyToMany", "tag", { inversedBy: "posts" }),
        body: { type: "dynamiczone", components: ["block.quote"] },
      },
      withDrafts,
    ),
  ];
  const newer = [
    collection("tag", { name: string, articles: relation("manyToMany", "article", { mappedBy: "labels" }) }),
    component("text.citation", { words: from("text") }, { renamedFrom: "block.quote" }),
    collection(
      "article",
      {
        headline: from("title", { ...string, unique: true }),
        labels: from("tags", relation("manyToMany", "tag", { inversedBy: "articles" })),
        sections: from("body", { type: "dynamiczone", components: ["text.citation"] }),
      },
      { ...withDrafts, renamedFrom: "api::post.post" },
    ),
  ];
  const site = await evolvingSite();
  let era = await site.start(...older);
  const tag = await era.http.create("/api/tags", { name: "a" });
  const body = [{ __component: "block.quote", text: "q" }];
  const id = await era.http.create("/api/posts", { title: "Hello", tags: [tag], body });
  await era.http.put(`/api/posts/${id}`, { title: "Draft" }, DRAFT);
  const token = await createApiToken(era.ctx, {
    name: "t",
    type: "custom",
    allow: ["api::post.post.find"],
  });
  const snapshot = (): Promise<unknown> =>
    Promise.all([era.read("/api/posts", { populate: "*", ...DRAFT }), era.read(`/api/posts/${id}/versions`)]);
  const before = await snapshot();
  const layoutOf = (first: string, second: string): object => ({
    fields: [{ name: first, label: "First", hint: "Short." }, { name: second }],
    columns: [second],
  });
  await setLayout(era.ctx, "api::post.post", layoutOf("title", "tags"));
  await setLayout(era.ctx, "block.quote", { fields: [{ name: "text", hidden: true }] });

  for (let round = 0; round < 2; round += 1) {
    era = await site.start(...newer);
    expect(era.plan).toContain("Rename the collection type api::post.post to api::article.article.");
    expect(era.plan).not.toContain("Retire");
    const sections = [{ __component: "text.citation", words: "q" }];
    expect(await era.read("/api/articles", { populate: "*", _q: "hello" })).toMatchObject([
      { documentId: id, headline: "Hello", labels: [{ name: "a" }], sections },
    ]);
    expect(await era.read(`/api/tags/${tag}`, { populate: "*" })).toMatchObject({
      articles: [{ documentId: id }],
    });
    expect(await era.read(`/api/articles/${id}/versions`)).toMatchObject([
      { data: { headline: "Draft" } },
      { data: { headline: "Hello", labels: [tag], sections } },
    ]);
    expect((await era.http.post("/api/articles", { headline: "Hello" })).status).toBe(400);
    expect(
      (await callerWith(era.api, { Authorization: `Bearer ${token}` }).get("/api/articles")).status,
    ).toBe(200);
    expect(Object.fromEntries(await readLayouts(era.ctx))).toMatchObject({
      "api::article.article": layoutOf("headline", "labels"),
      "text.citation": { fields: [{ name: "words", hidden: true }] },
    });
    expect((await site.start(...newer)).plan).toBe("");

    era = await site.start(...older);
    expect(await snapshot()).toEqual(before);
  }
});

test("a change that looks like a rename says so, and renamedFrom still works afterwards", async () => {
  const site = await evolvingSite();
  let era = await site.start(post({ title: string }), collection("tag", { name: string }));
  await era.http.create("/api/posts", { title: "first" });
  const second = await era.http.create("/api/posts", { title: "second" });
  await era.http.create("/api/tags", { name: "a" });

  era = await site.start(post({ headline: string }), collection("label", { name: string }));
  expect(era.plan).toContain('add "renamedFrom": "title" to headline');
  expect(era.plan).toContain('add "renamedFrom": "api::tag.tag" to api::label.label');
  await era.http.put(`/api/posts/${second}`, { headline: "rewritten" });
  const label = await era.http.create("/api/labels", { name: "in the way" });

  const mended = [
    post({ headline: from("title") }),
    collection("label", { name: string }, { renamedFrom: "tag" }),
  ];
  expect(await site.refusal(...mended)).toContain(`${label} "in the way"`);
  await era.purge(`/api/labels/${label}`);
  era = await site.start(...mended);
  expect(await era.read("/api/posts")).toMatchObject([{ headline: "first" }, { headline: "rewritten" }]);
  expect(await era.read("/api/labels")).toMatchObject([{ name: "a" }]);
});

test("names can be swapped, taken over and used again while renamedFrom stays in the schema", async () => {
  const site = await evolvingSite();
  let era = await site.start(post({ a: string, b: string, body: string, newBody: string }));
  await era.http.create("/api/posts", { a: "A", b: "B", body: "old", newBody: "new" });

  const labelled = (name: string, label = name): object => ({ name, label });
  const names = ["a", "b", "body", "newBody"];
  await setLayout(era.ctx, "api::post.post", { fields: names.map((name) => labelled(name)), columns: names });

  const swapped = { a: from("b"), b: from("a") };
  era = await site.start(post({ ...swapped, body: from("newBody") }, { collectionName: "writings" }));
  expect(era.plan).toContain("Rename the table posts to writings.");
  expect(await era.read("/api/posts")).toMatchObject([{ a: "B", b: "A", body: "new" }]);
  expect((await readLayouts(era.ctx)).get("api::post.post")).toEqual({
    fields: [labelled("b", "a"), labelled("a", "b"), labelled("body", "newBody")],
    columns: ["b", "a", "body"],
  });

  era = await site.start(post({ ...swapped, body: string, newBody: string }));
  expect(await era.read("/api/posts")).toMatchObject([{ a: "B", b: "A", body: "old", newBody: "new" }]);

  await site.start(post({ ...swapped, text: from("body") }));
  era = await site.start(
    post({ ...swapped, text: from("body"), body: { type: "integer" }, c: from("nonesuch") }),
  );
  expect(era.plan).toContain("There is no nonesuch");
  expect(await era.read("/api/posts")).toMatchObject([{ a: "B", text: "old", body: null }]);
});

test("names that agree in their first 63 bytes keep their data apart through every change", async () => {
  const [one, two] = ["One", "Two"].map((end) => "long".repeat(16) + end) as [string, string];
  const model = (attributes: object): Record<string, object>[] => [
    post(attributes, { collectionName: "t".repeat(70) }),
  ];
  const link = relation("oneToOne", "post");
  const unique = { ...string, unique: true };
  const first = model({ [one]: unique, [two]: unique, [`${one}Link`]: link, [`${two}Link`]: link });
  const site = await evolvingSite();
  let era = await site.start(...first);
  const id = await era.http.create("/api/posts", { [one]: "1", [two]: "2" });
  await era.http.put(`/api/posts/${id}`, { [`${one}Link`]: id });

  await site.start(...model({}));
  await site.start(...model({ [one]: { type: "boolean" }, [`${one}Link`]: relation("oneToMany", "post") }));
  era = await site.start(...first);
  expect(await era.read("/api/posts", { populate: "*" })).toMatchObject([
    { [one]: "1", [two]: "2", [`${one}Link`]: { documentId: id }, [`${two}Link`]: null },
  ]);
});

test("a version still undoes the links made from a mappedBy field that has since been renamed", async () => {
  const model = (name: string, rest = {}): Record<string, object>[] => [
    post({ topic: relation("manyToOne", "topic", { inversedBy: name }) }),
    collection("topic", { [name]: relation("oneToMany", "post", { mappedBy: "topic", ...rest }) }),
  ];
  const site = await evolvingSite();
  let { http, ctx } = await site.start(...model("posts"));
  await setLayout(ctx, "api::topic.topic", { fields: [{ name: "posts", label: "Filed here" }] });
  const linked = await http.create("/api/posts", {});
  const path = `/api/topics/${await http.create("/api/topics", { posts: [linked] })}`;
  await http.put(path, { posts: [] });

  ({ http, ctx } = await site.start(...model("stories", { renamedFrom: "posts" })));
  expect((await readLayouts(ctx)).get("api::topic.topic")).toEqual({
    fields: [{ name: "stories", label: "Filed here" }],
  });
  const [, first] = (await http.get(`${path}/versions`)).data;
  await http.send("POST", `${path}/versions/${first.id}/restore`);
  expect((await http.get(path, { populate: "*" })).data.stories).toMatchObject([{ documentId: linked }]);
});

test("PostgreSQL's own column names, and an imported id beyond 32 bits, are no obstacle", async () => {
  const { http, ctx } = await (await evolvingSite()).start(post({ xmin: { type: "float" } }));
  await ctx
    .documents("api::post.post")
    .create({ data: { xmin: 2 }, verbatim: { id: 2 ** 40, onFault() {} } });
  await http.create("/api/posts", { xmin: 1 });

  const { data } = await http.get("/api/posts", { filters: { xmin: { $gt: 0 } }, sort: "xmin" });
  expect(data).toMatchObject([{ xmin: 1 }, { xmin: 2 }]);
});
