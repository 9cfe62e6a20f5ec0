import fc from "fast-check";
import { expect, test } from "vitest";
import { amountFault, formatMoney, LARGEST_CHARGE, toMajor, toMinor } from "./money";

test.each([
  ["usd", 19.99, 1999],
  ["usd", 1.15, 115],
  ["jpy", 500, 500],
  ["kwd", 1.25, 1250],
  ["huf", 990.5, 99050],
  ["isk", 500, 50000],
  ["ugx", 500, 50000],
])("%s %d is %i to Stripe", (currency, price, minor) => {
  expect([amountFault(price, currency), toMinor(price, currency)]).toEqual([undefined, minor]);
});

test.each([
  ["usd", 1.005, "at most 2 decimals"],
  ["usd", 1e-7, "at most 2 decimals"],
  ["jpy", 1.5, "a whole number"],
  ["isk", 1.5, "a whole number"],
  ["kwd", 1.2345, "at most 3 decimals"],
  ["usd", -1, "not be negative"],
  ["usd", 1_000_000, "at most $999,999.99"],
])("%s %d is refused", (currency, price, fault) => {
  expect(amountFault(price, currency)).toContain(fault);
});

test("every amount comes back exactly from the decimal that a document stores", () => {
  const amounts = fc.integer({ min: 0, max: LARGEST_CHARGE });
  const survives = (minor: number, currency: string): boolean =>
    toMinor(toMajor(minor, currency), currency) === minor && !amountFault(toMajor(minor, currency), currency);
  fc.assert(fc.property(amounts, fc.constantFrom("usd", "jpy", "kwd"), survives), { seed: 1, numRuns: 5000 });
  expect(formatMoney(99050, "huf")).toMatch(/990\.50$/);
});
