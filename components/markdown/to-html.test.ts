import { expect, test } from "vitest";
import { toHtml } from "./to-html";

test("HTML for a feed is sanitised, and its addresses are absolute", () => {
  const source = '[a](/b) [c](javascript:run()) <img src="d.png" onerror="run()"> <path>';
  expect(toHtml(source, "https://example.com/articles/x")).toBe(
    '<p><a href="https://example.com/b">a</a> <a>c</a> ' +
      '<img alt="" src="https://example.com/articles/d.png" loading="lazy"> &#x3C;path></p>',
  );
});
