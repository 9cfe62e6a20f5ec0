import { expect, test } from "vitest";
import { returnPath } from "./return-path";

test.each(["/admin", "/graphql", "/admin/bin?type=tags", "/admin/articles?q=caf%C3%A9&page=2"])(
  "returns to %s",
  (path) => {
    expect(returnPath(path)).toBe(path);
  },
);

test.each([
  undefined,
  ["/admin/bin", "/admin"],
  "https://elsewhere.invalid/admin/bin",
  "//elsewhere.invalid/admin/bin",
  "/\\elsewhere.invalid/admin/bin",
  "/\t/elsewhere.invalid/admin/bin",
  "/admin/..//elsewhere.invalid",
  "javascript:void(0)",
  "/administrator",
  "/admin/sign-in?next=/admin/sign-in",
  "http://",
])("goes Home instead of %j", (wanted) => {
  expect(returnPath(wanted)).toBe("/admin");
});
