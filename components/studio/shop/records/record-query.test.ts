import { expect, test, vi } from "vitest";
import { startOfDay } from "../../schedule/local-time";
import { STATUS_FILTERS } from "../orders/order-query";
import { parseRecordParams, recordQuery } from "./record-query";

test.each([
  ["Asia/Kolkata", "2026-03-07T18:30:00.000Z", "2026-03-08T18:30:00.000Z"],
  ["America/Los_Angeles", "2026-03-08T08:00:00.000Z", "2026-03-09T07:00:00.000Z"],
])("a day is the reader's own day in %s, even one of 23 hours", (zone, $gte, $lt) => {
  vi.stubEnv("TZ", zone);
  const params = parseRecordParams(STATUS_FILTERS, {
    from: startOfDay("2026-03-08"),
    to: startOfDay("2026-03-08", 1),
  });
  vi.unstubAllEnvs();
  expect(recordQuery(STATUS_FILTERS, params).filters).toEqual({ createdAt: { $gte, $lt } });
});

test("parameters that make no sense filter nothing", () => {
  const params = parseRecordParams(STATUS_FILTERS, {
    status: "constructor",
    from: "2026-13-45T00:00Z",
    to: "soon",
    q: " ",
  });
  expect(recordQuery(STATUS_FILTERS, params)).toEqual({ filters: {}, sort: ["createdAt:desc", "id:desc"] });
});
