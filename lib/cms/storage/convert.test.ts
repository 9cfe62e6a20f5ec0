import { expect, test } from "vitest";
import { collection } from "@/lib/testing";
import { component, DRAFT, evolvingSite, relation, string, withDrafts } from "@/lib/testing/evolving-site";

const post = (attributes: object, rest?: object): Record<string, object> =>
  collection("post", { title: string, ...attributes }, rest);
const tag = collection("tag", { name: string });

test("a change of type converts every version, or names the documents in the way and changes nothing", async () => {
  const model = (type: string): Record<string, object>[] => [
    tag,
    component("block.fact", { value: { type } }),
    post(
      {
        size: { type, unique: true },
        tags: relation("manyToMany", "tag"),
        fact: { type: "component", component: "block.fact" },
      },
      withDrafts,
    ),
  ];
  const site = await evolvingSite();
  let era = await site.start(...model("string"));
  const tags = [await era.http.create("/api/tags", { name: "a" })];
  const ten = await era.http.create("/api/posts", { size: "10", tags, fact: { value: "3" } });
  await era.http.create("/api/posts", { size: "9" });
  const binned = await era.http.create("/api/posts", { title: "Huge", size: "very" });
  await era.http.delete(`/api/posts/${binned}`);
  await era.http.put(`/api/posts/${ten}`, { fact: { value: "few" } }, DRAFT);

  const refusal = await site.refusal(...model("integer"));
  expect(refusal).toContain(`api::post.post ${binned} "Huge" (in the bin): "very"`);
  expect(refusal).toContain(`api::post.post ${ten}: "few"`);
  expect(await era.read("/api/posts", { sort: "size" })).toMatchObject([{ size: "10" }, { size: "9" }]);

  await era.purge(`/api/posts/${binned}`);
  await era.http.put(`/api/posts/${ten}`, { fact: { value: "4" } }, DRAFT);
  era = await site.start(...model("integer"));
  expect(await era.read("/api/posts", { sort: "size", populate: "*" })).toMatchObject([
    { size: 9 },
    { size: 10, tags: [{ name: "a" }], fact: { value: 3 } },
  ]);
  expect(await era.read(`/api/posts/${ten}`, { populate: "fact", ...DRAFT })).toMatchObject({
    fact: { value: 4 },
  });
  expect((await era.read(`/api/posts/${ten}/versions`)).at(-1).data.size).toBe(10);
  expect((await era.http.post("/api/posts", { size: 9 })).status).toBe(400);
});

test("a field changes into another kind only while it is empty", async () => {
  const site = await evolvingSite();
  let era = await site.start(tag, post({ topic: string }));
  const id = await era.http.create("/api/posts", { topic: "food" });
  const linked = [tag, post({ topic: relation("oneToOne", "tag") })];
  expect(await site.refusal(...linked)).toContain(id);

  await era.http.put(`/api/posts/${id}`, { topic: null });
  era = await site.start(...linked);
  await era.http.put(`/api/posts/${id}`, { topic: await era.http.create("/api/tags", { name: "food" }) });
  expect(await site.refusal(tag, post({ topic: relation("oneToOne", "post") }))).toContain(id);
  expect(await site.refusal(tag, post({ topic: { type: "media" } }))).toContain(id);
  era = await site.start(tag, post({ topic: { type: "relation", relation: "morphToMany" } }));
  expect(await era.read("/api/posts", { populate: "*" })).toMatchObject([{ topic: [{ name: "food" }] }]);
});

test("relations and media go from one to many, and back if every document fits", async () => {
  const model = (kind: string, multiple: boolean, inverse?: string): Record<string, object>[] => [
    collection("tag", {
      name: string,
      ...(inverse && { posts: relation(inverse, "post", { mappedBy: "tags" }) }),
    }),
    post({
      tags: relation(kind, "tag", inverse ? { inversedBy: "posts" } : {}),
      file: { type: "media", multiple },
    }),
  ];
  const site = await evolvingSite();
  let era = await site.start(...model("manyToOne", false));
  const body = new FormData();
  for (const name of ["a.txt", "b.txt"]) body.append("files", new File([name], name));
  const files = (await era.http.send("POST", "/api/upload", { body })).body.map(
    ({ id }: { id: number }) => id,
  );
  const [a, b] = [
    await era.http.create("/api/tags", { name: "a" }),
    await era.http.create("/api/tags", { name: "b" }),
  ];
  const one = await era.http.create("/api/posts", { title: "one", tags: a, file: files[0] });
  const two = await era.http.create("/api/posts", { title: "two", tags: a });

  expect(await site.refusal(...model("oneToMany", false, "manyToOne"))).toMatch(
    new RegExp(`Only one.*${one}.*${two}`, "s"),
  );
  era = await site.start(...model("manyToMany", true, "manyToMany"));
  expect(await era.read(`/api/posts/${one}`, { populate: "*" })).toMatchObject({
    tags: [{ name: "a" }],
    file: [{ name: "a.txt" }],
  });
  expect((await era.read(`/api/tags/${a}`, { populate: "*" })).posts).toMatchObject([
    { title: "one" },
    { title: "two" },
  ]);

  await era.http.put(`/api/posts/${two}`, { tags: [a, b], file: files });
  const refusal = await site.refusal(...model("manyToOne", false));
  expect(refusal.match(new RegExp(two, "g"))).toHaveLength(2);
  expect(refusal).not.toContain(one);
  await era.http.put(`/api/posts/${two}`, { tags: [b], file: [] });
  era = await site.start(...model("oneToOne", false, "oneToOne"));
  expect(await era.read("/api/posts", { populate: "*" })).toMatchObject([
    { tags: { name: "a" }, file: { name: "a.txt" } },
    { tags: { name: "b" }, file: null },
  ]);
});

test.for([
  [false, false],
  [true, false],
  [true, true],
])(
  "swapping the owning side keeps both orders (drafts of posts: %s, of tags: %s)",
  async ([ofPosts, ofTags]) => {
    const model = (onPost: string, onTag: string): Record<string, object>[] => [
      post({ tags: relation("manyToMany", "tag", { [onPost]: "posts" }) }, ofPosts ? withDrafts : {}),
      collection(
        "tag",
        { name: string, posts: relation("manyToMany", "post", { [onTag]: "tags" }) },
        ofTags ? withDrafts : {},
      ),
    ];
    const site = await evolvingSite();
    let era = await site.start(...model("inversedBy", "mappedBy"));
    const [a, b] = [
      await era.http.create("/api/tags", { name: "a" }),
      await era.http.create("/api/tags", { name: "b" }),
    ];
    const one = await era.http.create("/api/posts", { title: "one", tags: [b, a] });
    const two = await era.http.create("/api/posts", { title: "two", tags: [a, b] });
    await era.http.create("/api/posts", { title: "unpublished", tags: [b] }, DRAFT);
    await era.http.put(`/api/tags/${a}`, { posts: [two, one] });
    await era.http.put(`/api/posts/${two}`, { tags: [a] }, DRAFT);
    const snapshot = (): Promise<unknown> =>
      Promise.all(
        ["posts", "tags"].flatMap((type) =>
          ["draft", "published"].map((status) => era.read(`/api/${type}`, { status, populate: "*" })),
        ),
      );
    const before = await snapshot();

    era = await site.start(...model("mappedBy", "inversedBy"));
    expect(await snapshot()).toEqual(before);
    expect(await era.count("posts__tags_links")).toBeNull();
    era = await site.start(...model("inversedBy", "mappedBy"));
    expect(await snapshot()).toEqual(before);

    era = await site.start(...model("mappedBy", "inversedBy"));
    await era.http.put(`/api/posts/${two}`, {});
    expect((await era.read(`/api/posts/${two}`, { populate: "*" })).tags).toMatchObject([{ name: "a" }]);
  },
);

test("one component, a list and a zone convert into each other where the items fit", async () => {
  const model = (body: object): Record<string, object | string>[] => [
    component("block.text", { text: string }),
    component("block.rule", {}),
    post({ body }),
  ];
  const single = model({ type: "component", component: "block.text" });
  const list = model({ type: "component", component: "block.text", repeatable: true });
  const site = await evolvingSite();
  let era = await site.start(...single);
  const id = await era.http.create("/api/posts", { body: { text: "a" } });
  const bodyOf = async (): Promise<unknown> => (await era.read(`/api/posts/${id}`, { populate: "*" })).body;

  era = await site.start(...model({ type: "dynamiczone", components: ["block.text", "block.rule"] }));
  const text = { __component: "block.text", text: "a" };
  expect(await bodyOf()).toMatchObject([text]);
  expect(await era.read(`/api/posts/${id}/versions`)).toMatchObject([{ data: { body: [text] } }]);
  await era.http.put(`/api/posts/${id}`, { body: [text, { __component: "block.rule" }] });
  expect(await site.refusal(...list)).toMatch(new RegExp(`other components:\\s+api::post.post ${id}`));

  await era.http.put(`/api/posts/${id}`, { body: [text, text] });
  era = await site.start(...list);
  expect(await site.refusal(...single)).toMatch(new RegExp(`several items:\\s+api::post.post ${id}`));
  await era.http.put(`/api/posts/${id}`, { body: [{ text: "b" }] });
  era = await site.start(...single);
  expect(await bodyOf()).toMatchObject({ text: "b" });
});

test("a collection becomes a single type once it has one document", async () => {
  const site = await evolvingSite();
  let era = await site.start(post({}));
  const ids = [
    await era.http.create("/api/posts", { title: "a" }),
    await era.http.create("/api/posts", { title: "b" }),
  ];
  const single = post({}, { kind: "singleType" });
  expect(await site.refusal(single)).toMatch(new RegExp(ids.join(".*"), "s"));
  await era.http.delete(`/api/posts/${ids[0]}`);
  expect(await (await site.start(single)).read("/api/post")).toMatchObject({ title: "b" });
  era = await site.start(post({}));
  expect(await era.read("/api/posts/bin")).toMatchObject([{ title: "a" }]);
});

test("a new unique rule or key names the documents that clash, and holds once they are mended", async () => {
  const fields = { code: string, tag: relation("manyToOne", "tag") };
  const site = await evolvingSite();
  let era = await site.start(tag, post(fields));
  const data = { title: "same", code: "x", tag: await era.http.create("/api/tags", { name: "a" }) };
  const ids = [await era.http.create("/api/posts", data), await era.http.create("/api/posts", data)];
  const innocent = await era.http.create("/api/posts", { title: "same", code: "y" });

  const strict = [
    tag,
    post({ ...fields, code: { ...string, unique: true } }, { options: { uniqueKeys: [["title", "tag"]] } }),
  ];
  const refusal = await site.refusal(...strict);
  expect(refusal).toMatch(
    new RegExp(`the field code.*${ids.join('.*"x".*')}.*title with tag.*${ids.join(".*")}`, "s"),
  );
  expect(refusal).not.toContain(innocent);

  await era.http.put(`/api/posts/${ids[1]}`, { title: "other", code: "z" });
  era = await site.start(...strict);
  expect((await era.http.post("/api/posts", { code: "x" })).status).toBe(400);
  expect((await era.http.post("/api/posts", { ...data, code: "new" })).status).toBe(400);
  era = await site.start(tag, post(fields));
  expect((await era.http.post("/api/posts", data)).status).toBe(201);
});

test("existing entries get a new field's default, and stay readable without a new required value", async () => {
  const site = await evolvingSite();
  const id = await (await site.start(post({}, withDrafts))).http.create("/api/posts", { title: "a" });
  const era = await site.start(
    post(
      {
        stars: { type: "integer", required: true, default: 3 },
        code: { ...string, unique: true, default: "x" },
        summary: { ...string, required: true },
      },
      withDrafts,
    ),
  );
  expect(era.plan).toContain("Existing entries get the default, 3, in the field stars");
  expect(era.plan).toContain("Existing entries that lack the field summary");
  expect(await era.read("/api/posts")).toMatchObject([{ stars: 3, code: null, summary: null }]);
  expect((await era.http.put(`/api/posts/${id}`, { title: "b" }, DRAFT)).status).toBe(200);
  expect((await era.http.put(`/api/posts/${id}`, {})).error.message).toBe("summary is required.");
});
