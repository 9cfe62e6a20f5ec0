import { expect, test } from "vitest";
import { buy, createStripeShop } from "@/lib/testing/stripe";

test("a product has one stock figure, which no edit, old form or old version rewinds", async () => {
  const site = await createStripeShop();
  const { http } = site;
  const { shopStaff } = site.staff;
  const mug = await site.addProduct();
  const path = `/api/products/${mug}`;
  const draft = { status: "draft", withEditorial: true };
  const figures = async (): Promise<unknown[]> => [
    (await http.get(path, draft)).data.inventory,
    (await site.anonymous.get(path)).data.inventory,
  ];
  const heard = (): string[] =>
    site.events.filter(({ documentId }) => documentId === mug).map(({ action }) => action);

  const form = await http.get(path, draft);
  await buy(site, { [mug]: 1 });
  expect((await http.get(path, draft)).data).toMatchObject({ inventory: 4, editorial: form.data.editorial });
  expect(heard(), "listeners hear of the sale, and once of the save").toEqual(["create", "update"]);

  const saved = await http.send("PUT", path, {
    body: { data: { name: "Big mug", price: form.data.price, inventory: form.data.inventory } },
    headers: { "If-Match": form.headers.get("etag") ?? "" },
  });
  expect(saved.data).toMatchObject({ name: "Big mug", inventory: 4 });

  await http.put(path, { name: "Draft" }, draft);
  await buy(site, { [mug]: 1 });
  const firstVersion = (await http.get(`${path}/versions`)).data.at(-1).id;
  const steps = [
    ["PUT", "discard-draft"],
    ["POST", `versions/${firstVersion}/restore`],
    ["PUT", "unpublish"],
    ["PUT", "publish"],
  ] as const;
  for (const [method, step] of steps)
    expect((await http.send(method, `${path}/${step}`)).data.inventory, step).toBe(3);

  expect((await http.put(path, { inventory: 5 }, draft)).data.editorial.state).toBe("published");
  expect(await figures()).toEqual([5, 5]);
  await http.put(path, { name: "Mug", inventory: 9 });
  expect(await shopStaff.adjustStock(mug, { change: -2, note: "Broken" })).toMatchObject({ inventory: 7 });

  expect((await http.put(path, { name: "Mug", inventory: 9 })).data.inventory).toBe(7);

  for (const inventory of [-1, 1.5, "many"])
    expect((await http.put(path, { inventory }, draft)).status).toBe(400);
  expect((await http.put(path, { inventory: 50, price: 0.001 })).status).toBe(400);
  await expect(shopStaff.adjustStock(mug, { change: -8 })).rejects.toMatchObject({ status: 400 });
  expect(await figures()).toEqual([7, 7]);

  const { data: ledger } = await shopStaff.ledger(mug);
  expect(ledger.map(({ change }) => change).filter(Boolean)).toEqual([-2, 4, 2, -1, -1, 5]);
  expect(ledger[0]).toMatchObject({
    reason: "adjustment",
    note: "Broken",
    inventory: 7,
    actor: { kind: "token" },
  });

  await http.put(path, { inventory: null });
  await buy(site, { [mug]: 999 });
  expect(await shopStaff.stock(mug)).toEqual({ inventory: null, held: 0, available: null });
});
