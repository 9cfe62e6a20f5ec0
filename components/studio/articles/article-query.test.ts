import { expect, test } from "vitest";
import type { TypeModel } from "@/lib/client";
import { listHref, type SearchParams } from "../list/list-params";
import { articleQuery, parseArticleParams } from "./article-query";

test.each(["0", "-1", "1.5", "1e9", "abc", "", "9".repeat(30)])("page=%s is the first page", (page) => {
  expect(parseArticleParams({ page }).page).toBe(1);
});

test("a state or sort that does not exist is not set", () => {
  expect(parseArticleParams({ state: "toString", sort: "__proto__" })).toMatchObject({ state: "", sort: "" });
});

test("parameters survive the trip through a URL", () => {
  const params = {
    q: "50% & a + b ",
    state: "draft",
    category: "été",
    author: "",
    sort: "name",
    page: 3,
  } as const;
  const { searchParams } = new URL(listHref("/admin/articles", params), "http://localhost");
  expect(parseArticleParams(Object.fromEntries(searchParams))).toEqual(params);
});

test("a search is ranked unless a sort is chosen", () => {
  const type = { fields: [], columns: [], rights: {} } as unknown as TypeModel;
  const sortOf = (search: SearchParams) =>
    articleQuery({ locales: [], types: [type], components: [] }, type, parseArticleParams(search)).sort;
  expect(sortOf({ q: "tide" })).toBeUndefined();
  expect(sortOf({ q: "tide", sort: "oldest" })).toBe("date:asc");
  expect(sortOf({ q: " " })).toBe("updatedAt:desc");
});
