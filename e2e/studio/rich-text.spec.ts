import { expect, expectAccessible, test } from "../support/fixtures";
import { FROM_GOOGLE_DOCS, FROM_WORD, offer } from "./clipboard";
import { button, DRAFT, field, saveState } from "./studio";

const IMPORTED = 'The _tide_ turns\nat [noon][1].\n\n<div  class="x">{{ a_b }}</div>\n\n[1]: /noon\n\nEnd';

test("a writer types, pastes and illustrates an article, previews it and shares it @phone", async ({
  page,
  api,
  signInAs,
  browser,
}) => {
  const articles = api.collection("articles");
  const { documentId } = await articles.create(
    { name: "Tides", content: IMPORTED, excerpt: "Twice a day." },
    DRAFT,
  );
  const stored = async () => (await articles.findOne(documentId, DRAFT))?.content;
  const { keyboard } = page;
  const text = field(page, "Content");
  await signInAs("editor");
  await page.goto(`/admin/articles/${documentId}`);

  await test.step("shortcuts, the slash menu and the toolbar, by keyboard alone", async () => {
    await text.getByText("End").click();
    await keyboard.press("End");
    await keyboard.type(" of **it**.\n## Times\n[] Check\n\n/");
    await expect(page.getByRole("option", { name: "Heading", exact: true, selected: true })).toBeVisible();
    await expectAccessible(page);
    await keyboard.type("tab\nPort");
    await keyboard.press("Tab");
    await keyboard.type("High");
    await button(page, "Align right").click();
    await keyboard.press("ControlOrMeta+End");
    await keyboard.type("```js\nlet a;\n\n\nSee charts");
    await keyboard.press("ControlOrMeta+Alt+f");
    await keyboard.type("Printed yearly.");
    await keyboard.press("ControlOrMeta+Alt+f");
    await keyboard.press("Home");
    for (let letter = 0; letter < 3; letter++) await keyboard.press("Shift+ArrowRight");
    await expect(page.getByRole("toolbar", { name: "Format" })).toBeVisible();
    for (const key of ["Alt+F10", "ArrowRight", "Enter"]) await keyboard.press(key);
    await expect(text).toBeFocused();
    await keyboard.press("ControlOrMeta+k");
    await field(page, "Link address").fill("example.com");
    await keyboard.press("Enter");
    await expect
      .poll(stored)
      .toBe(
        [
          `${IMPORTED} of **it**.`,
          "## Times",
          "- [ ] Check",
          "| Port | High | |\n| - | -: | - |\n| | | |\n| | | |",
          "```js\nlet a;\n```",
          "[*See*](https://example.com) charts[^1]",
          "[^1]: Printed yearly.",
        ].join("\n\n"),
      );
    await expect(page.getByText("18 words")).toBeVisible();
  });

  await test.step("a deleted note takes its mark along, and undo brings both back", async () => {
    await text.getByText("Printed yearly.").click();
    await keyboard.press("Home");
    await keyboard.press("Backspace");
    await expect.poll(stored).toContain("charts\n\nPrinted yearly.");
    await keyboard.press("ControlOrMeta+z");
    await expect.poll(stored).toContain("charts[^1]\n\n[^1]: Printed yearly.");
  });

  await test.step("saving by key leaves the caret alone, even when another field is refused", async () => {
    await articles.create({ name: "Taken" }, DRAFT);
    await field(page, "Name").fill("Taken");
    await text.getByText("Check").click();
    await keyboard.press("ControlOrMeta+s");
    await expect(saveState(page)).toHaveText("1 field not saved");
    await page.evaluate(() => new Promise(requestAnimationFrame));
    await expect(text).toBeFocused();
    await field(page, "Name").fill("Tides");
  });

  await test.step("the source is the same text", async () => {
    await field(page, "Excerpt").focus();
    await text.fill("## All **at once**");
    await expect.poll(stored).toBe("## All **at once**");
    await button(page, "Markdown").click();
    await expect(text).toHaveValue((await stored()) ?? "");
    await text.fill("Start _here_\n\n* * *");
    await button(page, "Markdown").click();
    await expect(text.locator("em")).toHaveText("here");
  });

  await test.step("pasted text arrives clean, and pictures go to the library", async () => {
    await keyboard.press("ControlOrMeta+End");
    await offer(text, "paste", { html: FROM_WORD, file: "rendition.png" });
    await keyboard.type("\n\n");
    await offer(text, "paste", { html: FROM_GOOGLE_DOCS });
    await expect(text.getByRole("img", { name: "A buoy" })).toBeAttached();
    await offer(text, "paste", { text: "> Pasted **Markdown**" });
    await text.getByText("Start").scrollIntoViewIfNeeded();
    await offer(text.getByText("Start"), "drop", { file: "chart.png" });
    await text.locator("img[src*=chart]").click({ position: { x: 2, y: 2 } });
    await field(page, "Alt text").fill("A chart");
    await expect
      .poll(async () => (await stored())?.replace(/_\w+\.png/g, ".png"))
      .toBe(
        [
          "![A chart](/uploads/chart.png)",
          "Start _here_",
          "* * *",
          "## Supplies",
          "Pack **only** these:",
          "- Rope\n  1. Hemp\n- Lamp",
          "Run `tide` *daily, see* [tables](https://example.com/tides)",
          "![A buoy](/uploads/pasted.png)",
          "> Pasted **Markdown**",
        ].join("\n\n"),
      );
  });

  await test.step("the draft is previewed on the site, in search and as a card", async () => {
    await button(page, "Preview").click();
    const site = page.getByTitle("The draft on the website").contentFrame();
    await expect(site.getByRole("heading", { level: 1 })).toHaveText("Tides");
    if (!test.info().project.use.hasTouch) {
      await text.getByText("Lamp").click();
      await keyboard.press("End");
      await keyboard.type(" oil");
      await expect(site.getByText("Lamp oil")).toBeVisible();
    }
    await button(page, "Search and social").click();
    await expect(page.getByRole("region", { name: "Search result" })).toContainText(
      "Tides · MastheadTwice a day.",
    );
    await expect(page.getByRole("region", { name: "Social card" })).toContainText("TidesTwice a day.");
    await expectAccessible(page);
  });

  await test.step("a link shows it to someone with no account, until it is revoked", async () => {
    await button(page, "Share").click();
    await button(page, "Create link").click();
    const link = await field(page, "Preview link").inputValue();
    const guest = await browser.newPage();
    const answer = await guest.goto(link);
    expect(answer?.headers()).toMatchObject({
      "cache-control": expect.stringContaining("no-store"),
      "x-robots-tag": "noindex, nofollow",
    });
    await expect(guest.getByRole("heading", { name: "Supplies" })).toBeVisible();
    const status = async (path: string) => (await guest.request.get(new URL(path, link).href)).status();
    expect(await status(`/preview/draft/${documentId}`)).toBe(404);
    await button(page, "Revoke").click();
    await expect.poll(() => status(link)).toBe(404);
    await guest.close();
  });
});
