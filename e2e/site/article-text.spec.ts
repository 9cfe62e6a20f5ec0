import sharp from "sharp";
import { expect, expectAccessible, test } from "../support/fixtures";
import { readXml, saveSite } from "./helpers";

const RUN = "document.documentElement.dataset.ran='yes'";
const NAME = `Tom & "Jerry" </script><script>${RUN}</script> ]]>`;
const CONTENT = [
  "#### Starts deep",
  `<script>${RUN}</script>`,
  `<img src="/missing.png" onerror="${RUN}">`,
  `<a href="javascript:${RUN}">A trap</a> and [a link](/search), {{ x }}, a bell \u0007 and ${"long".repeat(40)}.`,
  `|${" Column |".repeat(20)}\n|${"-|".repeat(20)}\n|${" Cell |".repeat(20)}`,
  `\`\`\`ts\nconst wide: string = "${"wide ".repeat(40)}"; // A comment\n\`\`\``,
  "- [x] A task",
].join("\n\n");

test.use({ settings: { LOCALES: "pt-BR,en" } });

test("whatever an article holds stays text, on its page, in its metadata and in the feed", async ({
  page,
  api,
  server,
}) => {
  const tag = await api.collection("tags").create({ name: "R&D <lab>" });
  const date = "2021-03-04T05:06:07.000Z";
  const excerpt = "Less <than> & more";
  await api
    .collection("articles")
    .create({ name: NAME, slug: "odd", content: CONTENT, excerpt, date, tags: [tag.documentId] });
  await saveSite(page, server, { name: "Salt & Ink" });
  const url = `${server.url}/articles/odd`;

  await page.goto(url);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(NAME);
  await page.getByText("A trap").click();
  await expect(page.locator(".markdown img")).toHaveJSProperty("complete", true);
  await expectAccessible(page);
  await expect(page.locator("html")).not.toHaveAttribute("data-ran");
  await expect(page.locator("html")).toHaveAttribute("lang", "pt-BR");
  expect(await (await page.request.get("/admin/sign-in")).text()).toContain('<html lang="en"');

  for (const name of ["Table", "Code"]) {
    const block = page.getByRole("group", { name });
    await block.press("ArrowRight");
    await expect.poll(() => block.evaluate((element) => element.scrollLeft)).toBeGreaterThan(0);
  }

  await expect(page).toHaveTitle(`${NAME} · Salt & Ink`);
  await expect(page.locator("head link[rel=canonical]")).toHaveAttribute("href", url);
  const openGraph = {
    "og:title": NAME,
    "og:url": url,
    "og:description": excerpt,
    "article:published_time": date,
  };
  for (const [property, content] of Object.entries(openGraph)) {
    await expect(page.locator(`head meta[property="${property}"]`)).toHaveAttribute("content", content);
  }
  const data = JSON.parse(await page.locator('script[type="application/ld+json"]').innerText());
  expect(data).toMatchObject({ "@type": "BlogPosting", headline: NAME, url, datePublished: date });

  const item = await readXml(page, "/feed.xml", "item > :is(title, link, pubDate, category, description)");
  expect(item).toEqual([
    NAME,
    url,
    "Thu, 04 Mar 2021 05:06:07 GMT",
    tag.name,
    "Less &lt;than&gt; &amp; more",
  ]);
  const [html] = await readXml(page, "/feed.xml", "encoded");
  expect(html).toContain(`<a href="${server.url}/search">a link</a>`);
  expect(html).not.toContain("dataset");
  expect(await readXml(page, "/sitemap.xml", "loc")).toEqual([
    `${server.url}/`,
    url,
    `${server.url}/tags/${tag.slug}`,
  ]);
  expect(await (await page.request.get("/robots.txt")).text()).toContain(
    `Sitemap: ${server.url}/sitemap.xml`,
  );
});

test("a library image in the text is loaded at the size that it is shown, and follows its file", async ({
  page,
  api,
}) => {
  const teal = (width: number, height: number) =>
    sharp({ create: { width, height, channels: 3, background: "teal" } })
      .png()
      .toBuffer();
  const file = await api.staff.media.upload(new File([await teal(2000, 1000)], "quay.png"));
  await api.collection("articles").create({ name: "Quay", content: `![The quay](${file.url})` });
  const image = page.getByRole("img", { name: "The quay" });

  const answer = await page.goto("/articles/quay");
  expect(answer?.headers()["cache-tag"]).toContain("plugin::upload.file");
  await expect(image).toHaveJSProperty(
    "currentSrc",
    new URL(file.formats?.medium?.url ?? "", page.url()).href,
  );
  expect(await image.boundingBox()).toMatchObject({ width: 608, height: 304 });

  await api.staff.media.replace(file.id, new File([await teal(300, 400)], "quay.png"));
  await page.reload();
  await expect(image).toHaveAttribute("height", "400");
  expect(await image.boundingBox()).toMatchObject({ width: 300, height: 400 });
});
