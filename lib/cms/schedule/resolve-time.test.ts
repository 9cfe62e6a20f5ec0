import { expect, test } from "vitest";
import { resolveTime } from "./resolve-time";

test.each([
  ["2030-03-30T09:00", "Europe/Paris", "2030-03-30T08:00:00.000Z"],
  ["2030-03-31T09:00", "Europe/Paris", "2030-03-31T07:00:00.000Z"],
  ["2030-11-03T09:00", "America/New_York", "2030-11-03T14:00:00.000Z"],
  ["2030-06-01 09:00", "Asia/Kathmandu", "2030-06-01T03:15:00.000Z"],
  ["2030-10-27T02:30+01:00", "Europe/Paris", "2030-10-27T01:30:00.000Z"],
  ["2030-10-27T02:30:00Z", undefined, "2030-10-27T02:30:00.000Z"],
])("%s in %s is %s", (at, zone, instant) => {
  expect(resolveTime(at, zone)).toBe(instant);
});

test.each([
  ["2030-03-31T02:30", "Europe/Paris", "There is no 02:30"],
  ["2030-10-06T02:15", "Australia/Lord_Howe", "There is no 02:15"],
  ["2030-03-14T09:30", undefined, "needs an offset"],
  ["2030-02-30T09:30", "UTC", "Enter a date and a time"],
  ["2030-03-14", "UTC", "Enter a date and a time"],
])("%s in %s is refused", (at, zone, message) => {
  expect(() => resolveTime(at, zone)).toThrow(message);
});

test("a time that comes twice is refused with both readings", () => {
  const choices = ["2030-10-27T02:30:00.000+02:00", "2030-10-27T02:30:00.000+01:00"];
  expect(() => resolveTime("2030-10-27T02:30", "Europe/Paris")).toThrow(
    expect.objectContaining({ details: expect.objectContaining({ choices }) }),
  );
});
