import { join } from "node:path";
import { expect, test } from "vitest";
import { createTestSite } from "@/lib/testing";
import { importPath } from ".";
import { writeBlog } from "./blog-fixtures";

test("input that cannot be imported is explained", async () => {
  const { ctx } = await createTestSite();
  const cases = [
    [{}, "nowhere", {}, /There is no file or folder at .*nowhere/],
    [{}, ".", {}, /is empty/],
    [{ "ghost.json": "" }, "ghost.json", {}, /ghost.json is empty/],
    [{ "README.md": "# Hi" }, ".", {}, /holds no posts[^]*README.md/],
    [{ "a.docx": "" }, "a.docx", {}, /format that Masthead does not read|is empty/],
    [{ "a.md": "A" }, ".", { type: "products" }, /as articles, but not as "products"/],
    [{ "a.md": "A" }, ".", { encoding: "runes" }, /no encoding called "runes"/],
    [{ "_config.yml": "a: [", "_posts/2020-01-01-a.md": "A" }, ".", {}, /_config.yml cannot be read/],
  ] as const;
  for (const [files, from, options, message] of cases)
    await expect(importPath(ctx, join(await writeBlog(files), from), options)).rejects.toThrow(message);
});
