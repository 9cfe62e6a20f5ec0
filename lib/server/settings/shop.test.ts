import { expect, test } from "vitest";
import { parseSettings } from "./index";

test.each([
  [{}, "local"],
  [{ HOST: "::1", PUBLIC_URL: "http://localhost:3000" }, "local"],
  [{ HOST: "0.0.0.0" }, "off"],
  [{ PUBLIC_URL: "https://example.com" }, "off"],
  [{ PUBLIC_URL: "https://127.0.0.1.example.com" }, "off"],
  [{ PUBLIC_URL: "https://example.com", TEST_PAYMENTS: "on" }, "on"],
])("with %j, test payments are %s", (variables, testPayments) => {
  expect(parseSettings(variables).shop.testPayments).toBe(testPayments);
});

test("shipping is read in the shop's currency", () => {
  const variables = { SHOP_SHIPPING_COUNTRIES: "jp, kr", SHOP_SHIPPING_RATES: "Post = 500, Courier=1200" };
  expect(parseSettings({ SHOP_CURRENCY: "JPY", ...variables }).shop).toMatchObject({
    currency: "jpy",
    shippingCountries: ["JP", "KR"],
    shippingRates: [
      { name: "Post", amount: 500 },
      { name: "Courier", amount: 1200 },
    ],
  });
});

test.each([
  ["SHOP_CURRENCY", "dollars"],
  ["SHOP_SHIPPING_COUNTRIES", "US,UK"],
  ["SHOP_SHIPPING_COUNTRIES", "USA"],
  ["SHOP_SHIPPING_RATES", "4.50"],
  ["SHOP_SHIPPING_RATES", "Post=4.505"],
  ["SHOP_MAX_OPEN_CHECKOUTS", "0"],
  ["STRIPE_SECRET_KEY", "pk_test_1"],
  ["STRIPE_PUBLISHABLE_KEY", "sk_test_1"],
  ["STRIPE_API_URL", "localhost:1234"],
  ["STRIPE_CHECKOUT", "inline"],
  ["TEST_PAYMENTS", "yes"],
])("%s=%s is refused by name", (name, value) => {
  expect(() => parseSettings({ [name]: value })).toThrow(`The setting ${name} must be`);
});
