import { mkdir, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import sharp from "sharp";
import { expect, expectAccessible, test } from "../support/fixtures";

const BLOG = {
  "_config.yml": "title: Shore notes",
  "README.md": "# How to build this blog",
  "_drafts/whelks.md": "---\ntitle: Whelks\n---\nAnemones, unfinished.",
  "_posts/2019-04-02-tide-tables.md": "---\ntitle: Reading tide tables\n---\nTwice a day, an hour later.",
  "_posts/2021-08-14-rock-pools.md": `---
title: Rock pools
category: Coast
---
Anemones close at low water, so learn [the tables]({% post_url 2019-04-02-tide-tables %}) first.

![A pool at dusk]({{ "/assets/pool.png" | relative_url }})

{% highlight ruby %}
puts "low water"
{% endhighlight %}

Send in [your sightings]({{ site.form }}).
`,
  "assets/pool.png": await sharp({ create: { width: 640, height: 360, channels: 3, background: "teal" } })
    .png()
    .toBuffer(),
};

async function writeFiles(folder: string, files: Record<string, string | Buffer>) {
  for (const [path, content] of Object.entries(files)) {
    await mkdir(dirname(join(folder, path)), { recursive: true });
    await writeFile(join(folder, path), content);
  }
}

test("a blog imported into a running site can be found and read at once @phone", async ({ page, server }) => {
  const folder = join(server.dataDir, "old-blog");
  await writeFiles(folder, BLOG);

  await test.step("a dry run publishes nothing", async () => {
    expect(await server.masthead(["import", folder, "--dry-run"])).toContain("Would import 3 articles");
    expect((await page.goto("/articles/rock-pools"))?.status()).toBe(404);
  });

  await test.step("the import says what it did and what it left", async () => {
    const report = await server.masthead(["import", folder], { TZ: "Pacific/Kiritimati" });
    expect(report).toContain("Imported 3 articles (2 published, 1 draft)");
    expect(report).toContain("README.md");
    expect(report).toContain("Kept as text: {{ site.form }}");
  });

  await test.step("a visitor finds the post, but not the draft", async () => {
    await page.goto("/search?q=anemones");
    await expect(page.getByRole("link", { name: "Whelks" })).toHaveCount(0);
    await page.getByRole("link", { name: "Rock pools" }).click();
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("Rock pools");
  });

  await test.step("it has its date, picture, code and links", async () => {
    await expect(page.locator("time").first()).toHaveAttribute("datetime", /^2021-08-14/);
    const picture = page.getByRole("img", { name: "A pool at dusk" });
    await picture.scrollIntoViewIfNeeded();
    await expect(picture).toHaveAttribute("width", "640");
    // It fails unless the copy that the browser chose has loaded.
    await picture.evaluate((image: HTMLImageElement) => image.decode());
    await expect(page.locator("pre")).toHaveText('puts "low water"');
    await expect(page.getByText("{{ site.form }}")).toBeVisible();
    await expectAccessible(page);
    await page.getByRole("link", { name: "the tables" }).click();
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("Reading tide tables");
  });

  await test.step("a second run adds nothing, and exits with 1 for a file that it refuses", async () => {
    await writeFiles(folder, { "_posts/gulls.md": "---\ntitle: Gulls\ndate: 03/04/2022\n---\n" });
    const failure = await server.masthead(["import", folder, "--json"]).catch((error) => error);
    expect(failure.code).toBe(1);
    expect(JSON.parse(failure.stdout)).toMatchObject({
      created: [],
      refused: [{ origin: "_posts/gulls.md", reason: expect.stringContaining("--date-order") }],
    });
  });

  await test.step("the option that the refusal names brings that file in", async () => {
    const report = await server.masthead(["import", folder, "--json", "--date-order", "dmy"]);
    expect(JSON.parse(report).created).toMatchObject([{ name: "Gulls", date: "2022-04-03T00:00:00.000Z" }]);
  });
});
