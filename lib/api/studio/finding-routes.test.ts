import { expect, test } from "vitest";
import { collection, createTestSite, writeProject } from "@/lib/testing";
import { component, relation, string } from "@/lib/testing/evolving-site";

const DRAFT = { status: "draft" };

test("what links to a document is found in relations, components and text, as far as the caller sees", async () => {
  const project = await writeProject(
    component("part.pick", { tag: relation("oneToOne", "tag") }),
    component("part.box", { pick: { type: "component", component: "part.pick" } }),
    collection("shelf", { title: string, parts: { type: "dynamiczone", components: ["part.box"] } }),
  );
  const site = await createTestSite({ project });
  const { http } = site;
  const [editor, author] = [await site.signIn("editor"), await site.signIn("author")];
  const referrers = async (caller, type, ...documentIds) => {
    const { data } = await caller.get(`/api/_staff/referrers/${type}`, { documentIds });
    expect(data.total).toBe(data.referrers.length);
    return data.referrers.map(({ title, binned }) => (binned ? `(${title})` : title));
  };

  const tag = await http.create("/api/tags", { name: "Weather" });
  const fog = await http.create("/api/articles", {
    name: "Fog",
    tags: [tag],
    content: "[Me](/articles/fog)",
  });
  await http.put(`/api/articles/${fog}`, { tags: [], slug: "mist" }, DRAFT);
  await http.create("/api/articles", { name: "Secret", tags: [tag], content: "See /articles/fog" }, DRAFT);
  await http.create("/api/articles", { name: "Other", content: "[Horn](/articles/foghorn)" });
  await http.delete(`/api/articles/${await http.create("/api/articles", { name: "Gone", tags: [tag] })}`);
  await http.create("/api/shelfs", { title: "Shelf", parts: [{ __component: "part.box", pick: { tag } }] });

  expect((await referrers(editor, "tags", tag)).sort()).toEqual(["(Gone)", "Fog", "Secret", "Shelf"]);
  expect((await referrers(author, "tags", tag)).sort()).toEqual(["Fog", "Shelf"]);
  await http.put(`/api/articles/${fog}/publish`);
  expect(await referrers(editor, "articles", fog)).toEqual(["Secret"]);

  const form = new FormData();
  form.append("files", new File(["Forecast"], "forecast.txt"));
  const [file] = (await http.send("POST", "/api/upload", { body: form })).body;
  expect(await referrers(editor, "files", file.documentId)).toEqual([]);
  await http.put(`/api/articles/${fog}`, { content: `[Forecast](${file.url})` }, DRAFT);
  expect(await referrers(editor, "files", file.documentId)).toEqual(["Fog"]);
  expect((await editor.get("/api/_staff/referrers/tags")).status).toBe(400);

  const found = async (caller, _q) =>
    (await caller.get("/api/_staff/search", { _q })).data.map(({ entry }) => entry.name ?? entry.title);
  expect((await found(editor, "s")).sort()).toEqual(["Secret", "Shelf"]);
  expect(await found(author, "s")).toEqual(["Shelf"]);
  expect(await found(editor, "forecast")).toContain("forecast.txt");

  const losers = async (caller, query = {}) =>
    (await caller.get("/api/_staff/bin-referrers", query)).data.referrers.map(({ title }) => title).sort();
  expect(await losers(editor)).toEqual([]);
  await http.delete(`/api/tags/${tag}`);
  await http.delete(`/api/upload/files/${file.id}`);
  expect(await losers(await site.signIn("admin"))).toEqual(["Fog", "Secret", "Shelf"]);
  expect(await losers(await site.signIn("admin", "late"), { until: "2001-01-01T00:00:00Z" })).toEqual([]);
  expect(await losers(author)).toEqual([]);
});
