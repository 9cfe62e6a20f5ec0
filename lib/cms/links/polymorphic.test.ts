import { expect, test } from "vitest";
import { collection, createTestSite, writeProject } from "@/lib/testing";

async function shelves() {
  const name = { type: "string" };
  const end = (relation, morphBy) => ({ type: "relation", relation, target: "api::shelf.shelf", morphBy });
  const project = await writeProject(
    collection("shelf", {
      name,
      items: { type: "relation", relation: "morphToMany" },
      pick: { type: "relation", relation: "morphToOne" },
    }),
    collection("book", { name, shelves: end("morphMany", "items") }, { options: { draftAndPublish: true } }),
    collection("film", { name, pickedBy: end("morphOne", "pick") }),
  );
  const { http } = await createTestSite({ project, headless: true });
  const book = { __type: "api::book.book", documentId: await http.create("/api/books", { name: "Book" }) };
  const film = { __type: "api::film.film", documentId: await http.create("/api/films", { name: "Film" }) };
  const shelf = await http.create("/api/shelfs", { name: "Shelf", items: [film, book], pick: film });
  const read = async (populate) => (await http.get(`/api/shelfs/${shelf}`, { populate })).data;
  return { http, book, film, shelf, read };
}

test("links documents of several types, in order, and is read from either end", async () => {
  const { http, book, film, read } = await shelves();

  expect(await read("*")).toMatchObject({ items: [film, book], pick: film });
  expect((await read({ items: { count: true } })).items).toEqual({ count: 2 });
  expect((await read({ items: { on: { "api::book.book": { fields: ["name"] } } } })).items).toEqual([
    { ...book, id: 1, name: "Book" },
  ]);
  expect(
    (await http.get("/api/books", { filters: { shelves: { name: "Shelf" } }, populate: "shelves" })).data,
  ).toMatchObject([{ shelves: [{ name: "Shelf" }] }]);
});

test("follows drafts and the bin like any relation", async () => {
  const { http, book, film, shelf, read } = await shelves();
  await http.put(`/api/books/${book.documentId}/unpublish`);
  await http.delete(`/api/films/${film.documentId}`);
  expect(await read("*")).toMatchObject({ items: [], pick: null });

  await http.put(`/api/shelfs/${shelf}`, { items: [book] });
  await http.put(`/api/books/${book.documentId}/publish`);
  await http.put(`/api/films/bin/${film.documentId}/recover`);
  expect(await read("*")).toMatchObject({ items: [film, book], pick: film });
});

test("a morphOne end has one owner, and can be written too", async () => {
  const { http, film, shelf, read } = await shelves();
  await http.create("/api/shelfs", { name: "Thief", pick: film });
  expect((await read("pick")).pick).toBeNull();

  await http.put(`/api/films/${film.documentId}`, { pickedBy: shelf });
  const { data } = await http.get("/api/shelfs", { populate: "pick", sort: "name" });
  expect(data.map(({ pick }) => pick?.name)).toEqual(["Film", undefined]);
});

test("a link must name its type, and no filter leads through it", async () => {
  const { http, book, film } = await shelves();
  for (const pick of [book.documentId, { ...book, __type: film.__type }, { ...book, __type: "api::no.no" }]) {
    expect((await http.post("/api/shelfs", { pick })).status).toBe(400);
  }
  expect((await http.get("/api/shelfs", { filters: { pick: { name: "Film" } } })).status).toBe(400);
});
