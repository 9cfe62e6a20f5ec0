import { expect, test } from "vitest";
import { countOfArticles, formatDate, readingTime } from "./wording";

test("a date is the day in the site's time zone, or else in UTC", () => {
  expect(formatDate("2024-02-29T23:59:00.000Z", null)).toBe("29 February 2024");
  expect(formatDate("2024-03-01T00:01:00.000Z", null)).toBe("1 March 2024");
  expect(formatDate("2024-03-01T00:01:00.000Z", "America/Chicago")).toBe("29 February 2024");
  expect(formatDate("2024-02-29T23:59:00.000Z", "Asia/Tokyo")).toBe("1 March 2024");
  expect(formatDate("2024-03-01T00:00:00.000Z", "America/Chicago"), "a day without a time").toBe(
    "1 March 2024",
  );
});

test("reading time counts words, with or without spaces between them", () => {
  expect(readingTime("")).toBe("1 min read");
  expect(readingTime("word ".repeat(690))).toBe("3 min read");
  expect(readingTime("灯台".repeat(690))).toBe("3 min read");
});

test("counts agree with their noun", () => {
  expect([1, 1200].map(countOfArticles)).toEqual(["1 article", "1,200 articles"]);
});
