import { expect, test, vi } from "vitest";
import { dayEdge, orderQuery, parseOrderParams } from "./order-query";

test.each([
  [-330, "2026-02-28T18:30:00.000Z", "2026-03-01T18:29:59.999Z"],
  [480, "2026-03-01T08:00:00.000Z", "2026-03-02T07:59:59.999Z"],
])("a day is the reader's own day, %d minutes behind UTC", (offset, $gte, $lte) => {
  vi.spyOn(Date.prototype, "getTimezoneOffset").mockReturnValue(offset);
  const params = parseOrderParams({ from: dayEdge("2026-03-01", "from"), to: dayEdge("2026-03-01", "to") });
  expect(orderQuery(params).filters).toEqual({ createdAt: { $gte, $lte } });
});

test("parameters that make no sense filter nothing", () => {
  const params = parseOrderParams({ status: "constructor", from: "2026-13-45T00:00Z", to: "soon", q: " " });
  expect(orderQuery(params)).toEqual({ filters: {}, sort: ["createdAt:desc", "id:desc"] });
});
