import { join } from "node:path";
import { createClient } from "../../lib/client/client";
import { expect, expectAccessible, test } from "../support/fixtures";
import { offer } from "./clipboard";
import { DRAFT, field } from "./studio";

test.use({ flags: ["--headless", "--project", join(import.meta.dirname, "../conformance/project")] });

const text = (words: string, style = {}) => ({ type: "text", text: words, ...style });
const item = (words: string) => ({ type: "list-item", children: [text(words)] });

test("a blocks field is written as Strapi stores it, and keeps what a plugin added", async ({
  page,
  server,
  signInAs,
}) => {
  const token = await server.arrange(["token", "create", "--name", "Tests", "--type", "full-access"]);
  const restaurants = createClient({ baseUrl: server.url, token }).collection("restaurants");
  const coloured = { type: "paragraph", children: [text("Fish", { color: "teal" })], align: "center" };
  const description = [coloured, { type: "paragraph", children: [text("Open")] }];
  const { documentId } = await restaurants.create({ name: "Harbour", description }, DRAFT);
  const { keyboard } = page;
  const editor = field(page, "Description");
  await signInAs("editor");
  await page.goto(`/admin/content/restaurants/${documentId}`);

  await editor.getByText("Open").click();
  await keyboard.press("End");
  await keyboard.type(" ");
  await keyboard.press("ControlOrMeta+u");
  await keyboard.type("daily");
  await keyboard.press("ControlOrMeta+u");
  await keyboard.type("\n/");
  await expect(page.getByRole("option", { name: "Quote" })).toBeVisible();
  await expect(page.getByRole("option", { name: /^(Table|Footnote)/ })).toHaveCount(0);
  await expectAccessible(page);
  await keyboard.type("head\nMenu\n- Cod\nSole\n\n");
  await offer(editor, "paste", { file: "plate.png" });
  await expect(editor.locator("img[src*=plate]")).toBeAttached();
  await keyboard.type("Enjoy");

  await expect
    .poll(async () => (await restaurants.findOne(documentId, DRAFT))?.description)
    .toMatchObject([
      coloured,
      { type: "paragraph", children: [text("Open "), text("daily", { underline: true })] },
      { type: "heading", level: 2, children: [text("Menu")] },
      { type: "list", format: "unordered", children: [item("Cod"), item("Sole")] },
      { type: "image", image: { name: "plate.png", mime: "image/png" } },
      { type: "paragraph", children: [text("Enjoy")] },
    ]);
});
