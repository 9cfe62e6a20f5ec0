import { test as base, expect, expectAccessible } from "../support/fixtures";
import { startMock } from "../support/mock";

const test = base.extend<{ cloudflare: Awaited<ReturnType<typeof startMock>> }>({
  cloudflare: async ({}, use) => use(await startMock('{"success":true}')),
  settings: ({ cloudflare }, use) =>
    use({
      CLOUDFLARE_ZONE_ID: "zone1",
      CLOUDFLARE_API_TOKEN: "purge-token",
      CLOUDFLARE_API_URL: cloudflare.url,
    }),
});

test.use({ demo: true });

// The header links to the shop only if there is a product.
const LAYOUT = "article category masthead product site-setting";
const STORIES = "article author category file masthead product site-setting";
const ARTICLES = `${STORIES} tag`;

test("public pages carry every tag that they were built from, and the others are never cached", async ({
  request,
  api,
  cloudflare,
  page,
  signInAs,
}) => {
  async function tagsOf(path: string, headers = {}): Promise<string | undefined> {
    const answer = (await request.get(path, { headers })).headers();
    const tags = answer["cache-tag"]?.split(",").map((tag) => tag.replace(/^.*\./, ""));
    expect(answer["cloudflare-cdn-cache-control"], path).toBe(tags ? "max-age=86400" : "no-store");
    if (tags) expect(answer["cache-control"], path).toBe("public, max-age=0, must-revalidate");
    return tags?.sort().join(" ");
  }

  const articles = api.collection("articles");
  const free = await articles.create({ name: "Free", content: "For all." });
  await articles.create({ name: "Paid", content: "For buyers.", price: 3 });
  const { url: preview } = await api.previews.share(free.documentId, 1);
  const expected = {
    "/": STORIES,
    "/articles/free": ARTICLES,
    "/articles/not-yet": LAYOUT,
    "/search?q=free": STORIES,
    "/feed.xml": "article author category file masthead site-setting tag",
    "/nowhere": LAYOUT,
    "/shop": "article category file masthead product site-setting",
    "/api/tags": "masthead tag",
  };
  for (const [path, tags] of Object.entries(expected)) expect.soft(await tagsOf(path), path).toBe(tags);
  const personal = [
    "/articles/paid",
    preview,
    "/cart",
    "/checkout",
    "/order/success",
    "/admin/sign-in",
    "/api/checkout/info",
  ];
  for (const path of personal) expect.soft(await tagsOf(path), path).toBeUndefined();
  for (const headers of [{ RSC: "1" }, { Cookie: "masthead_buyer=1" }])
    expect(await tagsOf("/", headers)).toBeUndefined();

  const purged = () => cloudflare.requests.flatMap(({ text }) => JSON.parse(text).tags as string[]);
  await expect.poll(purged).toContain("masthead");
  await signInAs("admin");
  await page.goto("/admin/settings/cdn");
  await expect(page.getByRole("definition").first()).toHaveText("zone1");
  await expectAccessible(page);
});
