import { expect, test, vi } from "vitest";
import { startOfDay } from "../../schedule/local-time";
import { orderQuery, parseOrderParams } from "./order-query";

test.each([
  ["Asia/Kolkata", "2026-03-07T18:30:00.000Z", "2026-03-08T18:30:00.000Z"],
  ["America/Los_Angeles", "2026-03-08T08:00:00.000Z", "2026-03-09T07:00:00.000Z"],
])("a day is the reader's own day in %s, even one of 23 hours", (zone, $gte, $lt) => {
  vi.stubEnv("TZ", zone);
  const params = parseOrderParams({ from: startOfDay("2026-03-08"), to: startOfDay("2026-03-08", 1) });
  vi.unstubAllEnvs();
  expect(orderQuery(params).filters).toEqual({ createdAt: { $gte, $lt } });
});

test("parameters that make no sense filter nothing", () => {
  const params = parseOrderParams({ status: "constructor", from: "2026-13-45T00:00Z", to: "soon", q: " " });
  expect(orderQuery(params)).toEqual({ filters: {}, sort: ["createdAt:desc", "id:desc"] });
});
