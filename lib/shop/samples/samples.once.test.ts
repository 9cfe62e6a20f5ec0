import { expect, test } from "vitest";
import { createTestShop } from "@/lib/testing/shop";
import { addSampleProducts } from ".";

test("the samples are four illustrated products, in any currency", async () => {
  const site = await createTestShop({ settings: { SHOP_CURRENCY: "jpy" } });
  await addSampleProducts(site.ctx);
  const { data } = await site.anonymous.get("/api/products", { populate: "image" });
  const sample = {
    sample: true,
    price: expect.toSatisfy((yen) => yen > 50),
    image: { alternativeText: expect.any(String) },
  };
  expect(data).toMatchObject(Array(4).fill(sample));
});
