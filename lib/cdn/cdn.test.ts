import { http as mock, HttpResponse } from "msw";
import { setupServer } from "msw/node";
import { expect, onTestFinished, test, vi } from "vitest";
import { markChanged } from "@/lib/cms";
import { parseSettings } from "@/lib/server/settings";
import { createTestSite, type TestSite } from "@/lib/testing";

// The address is on loopback, so that a request which slipped past msw would reach nothing.
const settings = {
  CLOUDFLARE_ZONE_ID: "zone1",
  CLOUDFLARE_API_TOKEN: "purge-token",
  CLOUDFLARE_API_URL: "http://127.0.0.1:0/client/v4",
};
const [ARTICLE, TAG] = ["api::article.article", "api::tag.tag"];

function mockCloudflare(): { purges: string[][]; refusals: Response[] } {
  const [purges, refusals]: [string[][], Response[]] = [[], []];
  const server = setupServer(
    mock.post("*/client/v4/zones/zone1/purge_cache", async ({ request }) => {
      if (request.headers.get("authorization") !== "Bearer purge-token")
        return new HttpResponse(null, { status: 401 });
      purges.push(((await request.json()) as { tags: string[] }).tags);
      return (
        refusals.shift() ??
        HttpResponse.json({ success: true, errors: [], messages: [], result: { id: "zone1" } })
      );
    }),
  );
  server.listen({ onUnhandledRequest: "error" });
  onTestFinished(() => server.close());
  return { purges, refusals };
}

/** Holds the clock still, so that only `tick` moves it. */
function stopClock(): void {
  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(() => void vi.useRealTimers());
}

/** Lets so many seconds pass, and then runs the job on each of these servers at once. */
async function tick(seconds: number, ...sites: TestSite[]): Promise<void> {
  vi.setSystemTime(Date.now() + seconds * 1000);
  const jobOf = ({ ctx }: TestSite) => ctx.plugins.find(({ name }) => name === "cdn")?.jobs?.[0];
  await Promise.all(sites.map((site) => jobOf(site)?.run(site.ctx, new AbortController().signal)));
}

test("changes are merged into at most five purges a minute, of at most 100 tags, by however many servers", async () => {
  stopClock();
  const { purges } = mockCloudflare();
  const site = await createTestSite({ settings });
  const second = await createTestSite({ settings, dataDir: site.dataDir });
  await tick(1, site);
  await tick(20, site);
  expect(purges.splice(0)).toEqual([expect.arrayContaining(["masthead"])]);

  await site.http.create("/api/articles", { name: "Tides" });
  for (let count = 0; count <= 60; count++) {
    await site.ctx.transaction((tx) => markChanged(tx, TAG));
    await tick(1, site, second);
  }
  expect(purges.splice(0)).toEqual([[ARTICLE, TAG], [TAG], [TAG], [TAG], [TAG]]);

  await site.ctx.transaction(async (tx) => {
    for (let count = 0; count < 150; count++) await markChanged(tx, `file:${count}`);
  });
  for (let turn = 0; turn < 3; turn++) await tick(13, site);
  expect(purges.map((tags) => tags.length)).toEqual([100, 51]);
  expect(new Set(purges.flat()).size).toBe(151);
});

test("a refused purge waits as long as it is told, also across a restart, and takes in a command's writes", async () => {
  stopClock();
  const logged = vi.spyOn(console, "error").mockImplementation(() => undefined);
  const { purges, refusals } = mockCloudflare();
  const first = await createTestSite({ settings });
  await tick(1, first);
  await first.http.create("/api/articles", { name: "Tides" });
  const errors = [{ code: 1134, message: "Too many for purge-token." }];
  refusals.push(
    HttpResponse.json({ success: false, errors }, { status: 429, headers: { "Retry-After": "120" } }),
  );
  await tick(13, first);
  await first.cms.close();
  purges.length = 0;

  const command = await createTestSite({ dataDir: first.dataDir });
  await command.http.create("/api/tags", { name: "Sea" });
  await command.cms.close();

  const site = await createTestSite({ settings, dataDir: first.dataDir });
  const admin = await site.signIn("admin");
  expect((await admin.get("/api/_staff/cdn")).data).toMatchObject({
    waiting: [ARTICLE, TAG],
    failure: { reason: "Cloudflare answered 429: Too many for [hidden]." },
  });

  const inTenMinutes = new Date(Date.now() + 600_000).toUTCString();
  refusals.push(
    new HttpResponse("down", { status: 503, headers: { "Retry-After": inTenMinutes } }),
    HttpResponse.json({ success: false, errors: [] }),
    HttpResponse.error(),
  );
  const sent = [];
  // Told 120 seconds, and then a date; after that, waits of 50 and 100 seconds of its own.
  for (const seconds of [119, 1, 478, 2, 49, 1, 99, 1, 600])
    sent.push(await tick(seconds, site).then(() => purges.length));
  expect(sent).toEqual([0, 1, 1, 2, 2, 3, 3, 4, 4]);
  expect(purges.at(-1)).toEqual([ARTICLE, TAG]);
  expect((await admin.get("/api/_staff/cdn")).data).toMatchObject({ waiting: [], failure: null });
  expect(JSON.stringify(logged.mock.calls)).not.toContain("purge-token");

  await admin.send("POST", "/api/_staff/cdn/purge");
  await tick(1, site);
  expect(purges.at(-1)).toEqual(["masthead"]);
});

test("half of the settings stop the start, and both lead to Cloudflare's own API", () => {
  expect(() => parseSettings({ CLOUDFLARE_ZONE_ID: "zone1" })).toThrow("CLOUDFLARE_API_TOKEN must be set");
  expect(() => parseSettings({ CLOUDFLARE_API_TOKEN: "a" })).toThrow("CLOUDFLARE_ZONE_ID must be set");
  expect(() => parseSettings({ ALLOWED_PRIVATE_HOSTS: "10.0.0.0/99" })).toThrow(
    "ALLOWED_PRIVATE_HOSTS must be",
  );
  expect(parseSettings({ ...settings, CLOUDFLARE_API_URL: "" }).cloudflare?.apiUrl).toBe(
    "https://api.cloudflare.com/client/v4",
  );
});
