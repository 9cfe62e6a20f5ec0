import { expect, test } from "vitest";
import type { StudioModel, TypeModel } from "@/lib/client";
import { createTestSite, restaurantModel, type Caller } from "@/lib/testing";

const RESTAURANT = "api::restaurant.restaurant";
const FORMS = "/api/_staff/content";
const DRAFT = { status: "draft" };

async function typeAt(caller: Caller, route: string): Promise<TypeModel | undefined> {
  const model: StudioModel = (await caller.get("/api/_staff/model")).data;
  return model.types.find((type) => type.route === route);
}

test("the model is described with the caller's rights, and in the layout that an editor stored", async () => {
  const site = await createTestSite(restaurantModel);
  const [editor, author] = [await site.signIn("editor"), await site.signIn("author")];
  expect((await site.anonymous.get("/api/_staff/model")).status).toBe(401);
  expect((await site.http.get("/api/_staff/model")).status).toBe(403);

  const before = await typeAt(editor, "restaurants");
  expect(before).toMatchObject({ label: "Restaurant", pluralLabel: "Restaurants", titleField: "name" });
  expect(before?.fields).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ name: "contactEmail", label: "Contact email", type: "email" }),
      expect.objectContaining({ name: "reviews", many: true, inverse: true, exclusive: true }),
      expect.objectContaining({ name: "cuisines", many: true, exclusive: false }),
    ]),
  );
  expect(await typeAt(author, "cities")).toMatchObject({ pluralLabel: "Cities", mayConfigure: false });
  expect((await typeAt(author, "restaurants"))?.rights).toMatchObject({ update: "own" });

  const path = `/api/_staff/layouts/${RESTAURANT}`;
  const layout = { fields: [{ name: "seats", label: "Covers" }], columns: ["city", "createdAt"] };
  expect((await author.send("PUT", path, { body: layout })).status).toBe(403);
  for (const columns of [["nothing"], ["internalNote"], ["city", "city"]])
    expect((await editor.send("PUT", path, { body: { ...layout, columns } })).status).toBe(400);
  expect((await editor.send("PUT", path, { body: layout })).status).toBe(204);
  const after = await typeAt(author, "restaurants");
  expect(after?.columns).toEqual(layout.columns);
  expect(after?.fields.slice(0, 2)).toMatchObject([{ label: "Covers" }, { label: "Name" }]);

  await editor.delete(path);
  expect(await typeAt(editor, "restaurants")).toEqual(before);
});

test("a form shows private fields to whoever may edit the document, and the content API to nobody", async () => {
  const site = await createTestSite(restaurantModel);
  const [editor, author] = [await site.signIn("editor"), await site.signIn("author")];
  const chef = await site.http.create("/api/chefs", { name: "Head chef", phone: "555" });
  const id = await editor.create(`${FORMS}/restaurants`, {
    name: "Harbour",
    internalNote: "Owes us",
    doorCode: "open sesame",
    address: { street: "Quay", keySafe: "1234" },
    sections: [{ __component: "section.quote", words: "Salt", chef }],
  });

  const { data } = await editor.get(`${FORMS}/restaurants/${id}`);
  expect(data).toMatchObject({ internalNote: "Owes us", address: { keySafe: "1234" }, cuisines: [] });
  expect(data.editorial.state).toBe("draft");
  expect(data).not.toHaveProperty("doorCode");
  expect(Object.keys(data.sections[0].chef)).toEqual(["id", "documentId", "name"]);

  expect((await author.get(`${FORMS}/restaurants/${id}`)).status).toBe(404);
  await editor.put(`/api/restaurants/${id}/publish`);
  const open = await editor.get(`/api/restaurants/${id}`, { ...DRAFT, populate: "address" });
  expect(JSON.stringify(open.data)).not.toMatch(/Owes us|1234/);
  await editor.put(`${FORMS}/restaurants/${id}`, { name: "Harbour, renamed" });
  const readOnly = await author.get(`${FORMS}/restaurants/${id}`);
  expect(readOnly.data).toMatchObject({ name: "Harbour", editorial: { can: { update: false } } });
  expect(JSON.stringify(readOnly.data)).not.toMatch(/Owes us|keySafe/);
  expect((await site.http.get(`${FORMS}/restaurants/${id}`)).status).toBe(403);
  expect((await site.anonymous.get(`${FORMS}/restaurants/${id}`)).status).toBe(401);

  const market = await site.http.create("/api/markets", {
    name: "Fish",
    address: { street: "Quay", keySafe: "1234" },
  });
  expect((await editor.get(`${FORMS}/markets/${market}`)).data.address.keySafe).toBe("1234");
  expect((await author.get(`${FORMS}/markets/${market}`)).data.address).not.toHaveProperty("keySafe");

  const first = { body: { data: { headline: "Mine" } }, headers: { "If-Match": '"0"' } };
  expect((await editor.send("PUT", `${FORMS}/homepage`, first)).status).toBe(200);
  expect((await editor.send("PUT", `${FORMS}/homepage`, first)).status).toBe(412);

  await author.create("/api/chefs", { name: "Chef" }, DRAFT);
  await editor.create("/api/chefs", { name: "Chef in waiting" }, DRAFT);
  const found = await author.get("/api/_staff/link-targets/api::chef.chef", { words: "chef" });
  expect(found.data).toMatchObject({ targets: [{ name: "Chef" }, { name: "Head chef" }], exact: true });
  await site.http.create("/api/cities", { name: "Saint-Étienne" });
  await site.http.create("/api/cities", { name: "Elsewhere", country: "Etienne" });
  const forgiven = await author.get("/api/_staff/link-targets/cities", { words: "etienne" });
  expect(forgiven.data).toMatchObject({ targets: [{ name: "Saint-Étienne" }], exact: false });
});
