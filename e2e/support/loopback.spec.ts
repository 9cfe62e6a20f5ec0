import { once } from "node:events";
import { createServer } from "node:http";
import { expect, test } from "@playwright/test";

test("the tests' browser reaches 127.0.0.1 and no other name or address", async ({ page }) => {
  const server = createServer((_, response) => response.end("Here"));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  try {
    expect((await page.goto(`http://127.0.0.1:${port}`)).ok()).toBe(true);
    // Both lead to this very server, unless the browser refuses to look them up.
    for (const host of ["localhost", "[::ffff:127.0.0.1]"]) {
      const tab = await page.context().newPage();
      await expect(tab.goto(`http://${host}:${port}`)).rejects.toThrow("ERR_NAME_NOT_RESOLVED");
    }
  } finally {
    server.close();
  }
});
