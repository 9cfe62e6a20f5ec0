import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { createTestSite, type Caller, type TestSite } from "@/lib/testing";
import { callerWith } from "@/lib/testing/caller";
import { strapiOf } from "@/lib/testing/strapi";

const library = { project: join(import.meta.dirname, "../../docs/examples/library") };

async function joinAs(site: TestSite, username: string): Promise<Caller> {
  const body = {
    username,
    email: `${username}@example.com`,
    password: "a long password",
    cardNumber: username,
  };
  const { body: answer } = await site.anonymous.send("POST", "/api/auth/local/register", { body });
  return callerWith(site.api, { Authorization: `Bearer ${answer.jwt}` });
}

test("the library shows its books, and adds to the built-in article", async () => {
  const first = await createTestSite(library);
  await first.cms.close();
  const site = await createTestSite({ ...library, dataDir: first.dataDir });
  const { anonymous, http } = site;

  const books = await anonymous.get("/api/books");
  expect(books.data).toMatchObject([{ title: "Middlemarch", label: "Middlemarch, by George Eliot" }]);
  expect(books.data[0]).not.toHaveProperty("shelfNote");
  expect(books.body.meta).toEqual({
    branches: ["High Street"],
    pagination: { page: 1, pageSize: 10, pageCount: 1, total: 1 },
  });
  expect(books.headers.get("x-branch")).toBe("High Street");
  expect(
    (await http.get("/api/books", { pagination: { pageSize: 500 } })).body.meta.pagination.pageSize,
  ).toBe(200);

  const lost = await http.post("/api/books", { title: "Villette", isbn: "978-0-14", copies: 0 });
  expect(lost.data.isbn).toBe("978014");
  const onShelf = await anonymous.get("/api/books/on-shelf");
  expect(onShelf.data).toEqual(books.data);
  expect((await anonymous.get("/api/books/on-shelf", { filters: { shelfNote: "x" } })).status).toBe(400);

  await http.create("/api/articles", {
    name: "Read this",
    readingGroup: "Tuesday",
    recommends: lost.data.documentId,
  });
  const articles = await anonymous.get("/api/articles", { populate: "recommends" });
  expect(articles.data).toMatchObject([
    { slug: "read-this", readingGroup: "Tuesday", recommends: { title: "Villette" } },
  ]);

  const suggested = await anonymous.send("POST", "/api/suggestions", { body: { title: "Cranford" } });
  expect(suggested.body).toEqual({ message: "We will look for it." });
  expect(await site.ctx.documents("plugin::suggestions.suggestion").findMany()).toMatchObject([
    { title: "Cranford" },
  ]);
  expect((await anonymous.get("/opening-hours.txt")).body).toBe("Monday to Saturday, 9 to 5.\n");

  const allowedFor = async (Origin: string) =>
    (await anonymous.send("GET", "/api/books", { headers: { Origin } })).headers.get(
      "access-control-allow-origin",
    );
  expect(await allowedFor("https://library.example")).toBe("https://library.example");
  expect(await allowedFor("https://other.example")).toBeNull();
});

test("the library lends each copy once, and reminds a borrower who is late", async () => {
  const site = await createTestSite(library);
  const [ada, ben] = [await joinAs(site, "ada"), await joinAs(site, "ben")];
  const [{ documentId: book }] = (await site.anonymous.get("/api/books")).data;
  const borrow = (caller: Caller, id = book) => caller.send("POST", `/api/books/${id}/borrow`);
  const copies = async () => (await site.anonymous.get(`/api/books/${book}`)).data.copies;

  expect((await borrow(site.anonymous)).status).toBe(403);
  expect((await borrow(site.http)).error.name).toBe("PolicyError");
  expect((await borrow(ada, "nonesuch")).error).toMatchObject({
    status: 404,
    message: "We have no such book.",
  });

  const [won, lost] = (await Promise.all([borrow(ada), borrow(ben)]))
    .map((answer, index) => ({ ...answer, by: [ada, ben][index] }))
    .sort((a, b) => a.status - b.status);
  expect([won.status, lost.status, lost.error.message]).toEqual([201, 400, "Every copy is out."]);
  expect(await copies()).toBe(0);
  expect((await won.by.get("/api/loans")).data).toMatchObject([{ book: { title: "Middlemarch" } }]);
  expect((await lost.by.get("/api/loans")).data).toEqual([]);
  const me = (await won.by.get("/api/users/me")).body;
  expect(me).toMatchObject({ cardNumber: me.username, loans: 1 });
  expect((await site.anonymous.get("/api/cards/ada")).body).toEqual({ taken: true });
  expect((await site.http.get(`/api/books/${book}/versions`)).data[0].actor).toMatchObject({
    kind: "member",
    id: me.id,
  });

  const other = await site.http.create("/api/books", { title: "Villette", copies: 5 });
  expect((await borrow(won.by, other)).status).toBe(201);
  expect((await borrow(won.by, other)).error.message).toBe("You may hold 2 books at a time.");

  const loan = `/api/loans/${won.data.documentId}`;
  await site.ctx
    .documents("api::loan.loan")
    .update(won.data.documentId, { data: { due: "2020-01-01T00:00:00Z" } });
  await strapiOf().cron.jobs[0].job.trigger();
  const folder = join(site.dataDir, "mail");
  await vi.waitFor(async () => {
    const [mail] = await readdir(folder);
    expect(await readFile(join(folder, mail), "utf8")).toContain("Middlemarch is overdue");
  }, 10_000);

  expect((await site.http.get(loan)).status).toBe(404);
  expect((await site.http.post("/api/loans", {})).status).toBe(405);
  expect((await lost.by.delete(loan)).status).toBe(403);
  expect((await lost.by.put(`${loan}/soft-delete`)).status).toBe(403);
  expect((await won.by.delete(loan)).status).toBe(204);
  expect(await copies()).toBe(1);
});
