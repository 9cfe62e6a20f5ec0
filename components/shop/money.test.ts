import { expect, test } from "vitest";
import { formatMoney } from "./money";

test.each([
  [1234.5, "usd", "$1,234.50"],
  [0.1 * 3, "eur", "€0.30"],
  [1200, "jpy", "¥1,200"],
  [1.25, "kwd", "KWD 1.250"],
  [990.5, "huf", "HUF 990.50"],
])("%d %s reads %s", (amount, currency, text) => {
  expect(formatMoney(amount, currency).replace("\u00a0", " ")).toBe(text);
});
