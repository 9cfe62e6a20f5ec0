import { afterEach, describe, expect, test, vi } from "vitest";
import { parseDate } from "./parse-date";

function readings(...args: Parameters<typeof parseDate>) {
  return parseDate(...args).map((moment) => moment.toJSDate().toISOString().replace(":00.000Z", ""));
}

afterEach(() => vi.unstubAllEnvs());

describe.each(["UTC", "Pacific/Kiritimati", "America/Los_Angeles", "Asia/Kolkata"])("in %s", (zone) => {
  test.each([
    ["2024-03-04", "2024-03-04T00:00"],
    ["2024/3/4", "2024-03-04T00:00"],
    ["20240304", "2024-03-04T00:00"],
    ["2024年3月4日", "2024-03-04T00:00"],
    ["2024-03-04 10:30", "2024-03-04T10:30"],
    ["2024-03-04T10:30:15.25Z", "2024-03-04T10:30:15.250Z"],
    ["2024-03-04 22:30:00 -0800", "2024-03-05T06:30"],
    ["2024-03-04T10:30:00+05:30", "2024-03-04T05:00"],
    ["2024-03-04 10:30:00 +0100 CET", "2024-03-04T09:30"],
    ["Jul 08 2022", "2022-07-08T00:00"],
    ["July 8th, 2022 at 12:15 am", "2022-07-08T00:15"],
    ["Sept. 8, 2022 3pm EST", "2022-09-08T20:00"],
    ["Fri, 08 Jul 2022 10:00:00 GMT", "2022-07-08T10:00"],
    ["Fri Jul 08 2022 10:00:00 GMT+0200 (Central European Summer Time)", "2022-07-08T08:00"],
    ["8. März 2022", "2022-03-08T00:00"],
    ["25/04/2026", "2026-04-25T00:00"],
    ["04/25/2026", "2026-04-25T00:00"],
    ["04.04.2026", "2026-04-04T00:00"],
  ])("%s is %s UTC", (text, expected) => {
    vi.stubEnv("TZ", zone);
    expect(readings(text)).toEqual([expected]);
  });
});

test.each([
  "",
  "soon",
  "2023-02-30",
  "2023-13-01",
  "2023-01-29 25:00",
  "2023-01-29 18:30:22 2023 -0800",
  "2023-01-29 10:00 IST",
  "03/04/26",
  "0001-01-01T00:00:00Z",
])("%j is no date", (text) => expect(readings(text)).toEqual([]));

test("a day and a month that could be either way round give both readings, until an order is named", () => {
  expect(readings("03/04/2026")).toEqual(["2026-04-03T00:00", "2026-03-04T00:00"]);
  expect(readings("03/04/2026", { order: "dmy" })).toEqual(["2026-04-03T00:00"]);
  expect(readings("03/04/2026", { order: "mdy" })).toEqual(["2026-03-04T00:00"]);
});

test("a blog's zone applies to a time without one, and never moves a bare day", () => {
  const zone = "Europe/Berlin";
  expect(readings("2024-07-01 12:00", { zone })).toEqual(["2024-07-01T10:00"]);
  expect(readings("2024-07-01 12:00Z", { zone })).toEqual(["2024-07-01T12:00"]);
  expect(readings("2024-07-01", { zone })).toEqual(["2024-07-01T00:00"]);
});
