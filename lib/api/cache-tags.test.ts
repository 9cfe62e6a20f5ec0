import { expect, test } from "vitest";
import { changesAfter, startJobs, uploadFile } from "@/lib/cms";
import { grantToRole } from "@/lib/members";
import { collection, createTestSite, writeProject, type TestSite } from "@/lib/testing";
import type { Answer } from "@/lib/testing/caller";
import { createTestShop, payOnTestPage } from "@/lib/testing/shop";

const DRAFT = { status: "draft" };

function short(tag: string): string {
  return tag.replace(/^.*\./, "").replace(/:.*/, ":one");
}

function tagsOf({ headers }: Answer): string | undefined {
  return headers.get("cache-tag")?.split(",").map(short).sort().join(" ");
}

/** Answers a function that gives the tags which have changed since it was last called. */
function watch({ ctx }: TestSite): () => Promise<string> {
  let seen = 0;
  return async () => {
    const changes = await changesAfter(ctx, seen, 100);
    seen = changes.at(-1)?.number ?? seen;
    return changes
      .map(({ tag }) => short(tag))
      .sort()
      .join(" ");
  };
}

test("an anonymous answer is tagged with each type that it was read from, and no other answer is", async () => {
  const site = await createTestShop();
  const { http, anonymous } = site;
  const category = await http.create("/api/categories", { name: "Sea" });
  const id = await http.create("/api/articles", { name: "Tides", category });
  const file = await uploadFile(site.ctx, { name: "a.txt", content: Buffer.from("a") });
  const tagged: [string, object, string][] = [
    ["/api/articles", {}, "article masthead"],
    ["/api/articles", { _q: "tides" }, "article masthead"],
    [`/api/articles/${id}`, { populate: ["category", "cover"] }, "article category file masthead"],
    ["/api/articles", { filters: { tags: { name: "None" } } }, "article masthead tag"],
    ["/api/articles", { sort: "author.name" }, "article author masthead"],
    [
      "/api/categories",
      { populate: { articles: { count: true, filters: { tags: { name: "x" } } } } },
      "article category masthead tag",
    ],
    ["/api/articles/missing", {}, "article masthead"],
    ["/graphql", { query: "{ articles { category { name } } }" }, "article category masthead"],
    [String(file.url), {}, "file:one"],
  ];
  for (const [path, query, tags] of tagged)
    expect(tagsOf(await anonymous.get(path, query)), JSON.stringify([path, query])).toBe(tags);
  expect((await anonymous.get("/api/articles")).headers.get("vary")).toMatch(/Authorization, Cookie/);

  await grantToRole(site.ctx, "public", ["api::article.article.readDrafts", "api::article.article.readBin"]);
  const session = await site.browser().checkOut({ [await site.addProduct()]: 1 });
  const link = await http.send("POST", `/api/_staff/articles/${id}/preview-links`);
  const withHeader = (headers: Record<string, string>) => anonymous.send("GET", "/api/articles", { headers });
  const personal = [
    () => http.get("/api/articles"),
    async () => (await site.signIn("editor")).get("/api/articles"),
    () => withHeader({ Cookie: `masthead_buyer=${"a".repeat(64)}` }),
    () => withHeader({ Cookie: "masthead_session=expired" }),
    () => withHeader({ "Strapi-Response-Format": "v4" }),
    () => anonymous.get("/api/articles", DRAFT),
    () => anonymous.get("/api/articles/bin"),
    () => anonymous.get(`/api/_preview/${link.data.url.split("/").at(-1)}`),
    () => anonymous.get("/api/checkout/order", { session_id: session }),
    () => anonymous.send("POST", "/graphql", { body: { query: "{ articles { name } }" } }),
    () => anonymous.get("/graphql", { query: "{ articles { name } orders { total } }" }),
  ];
  for (const ask of personal) {
    const answer = await ask();
    expect([answer.status, tagsOf(answer)], String(ask)).toEqual([200, undefined]);
  }
  expect(tagsOf(await withHeader({ Cookie: "theme=dark" }))).toBe("article masthead");
});

test("whatever changes the live site marks its tag, and work on drafts marks none", async () => {
  const site = await createTestShop();
  const { http, ctx } = site;
  const product = await site.addProduct();
  const id = await http.create("/api/articles", { name: "Tides" }, DRAFT);
  const path = `/api/articles/${id}`;
  const schedule = { action: "publish", at: new Date(Date.now() + 3_600_000).toISOString(), zone: "UTC" };
  const browser = site.browser();
  async function runJobsTomorrow(): Promise<void> {
    site.passDays(1);
    const jobs = startJobs(ctx);
    await jobs.caughtUp.then(jobs.stop);
    site.passDays(-1);
  }
  const steps: [() => Promise<unknown>, string][] = [
    [() => http.put(path, { name: "Ebb" }, DRAFT), ""],
    [() => http.send("POST", `/api/_staff/schedule/articles/${id}`, { body: schedule }), ""],
    [runJobsTomorrow, "article"],
    [() => http.delete(path), "article"],
    [() => http.put(`/api/articles/bin/${id}/recover`), "article"],
    [() => http.put(`${path}/unpublish`), "article"],
    [() => http.delete(path), ""],
    [() => http.put(`/api/products/${product}`, { inventory: 9 }, DRAFT), "product"],
    [
      async () => payOnTestPage(browser, await browser.checkOut({ [product]: 1 })).then(site.mails),
      "order payment product",
    ],
    [() => uploadFile(ctx, { name: "a.txt", content: Buffer.from("a") }), "file"],
    [() => http.delete("/api/upload/files/1"), "file file:one"],
    [() => grantToRole(ctx, "public", ["plugin::upload.content-api.find"]), "masthead permission"],
    [
      () =>
        ctx
          .transaction((tx) =>
            tx
              .documents("api::tag.tag")
              .create({ data: { name: "Undone" } })
              .then(() => Promise.reject(new Error())),
          )
          .catch(() => undefined),
      "",
    ],
  ];
  const changed = watch(site);
  await changed();
  for (const [act, tags] of steps) {
    await act();
    expect(await changed(), String(act)).toBe(tags);
  }
});

test("nothing that a project's code has had a hand in is tagged", async () => {
  const names = ["plain", "guarded", "hooked", "written"];
  const lifecycles = (name: string, hook: string) => ({
    [`src/api/${name}/content-types/${name}/lifecycles.js`]: `module.exports = { ${hook}() {} };`,
  });
  const project = await writeProject(
    ...names.map((name) => collection(name, { title: { type: "string" } })),
    lifecycles("hooked", "beforeFindMany"),
    lifecycles("written", "beforeCreate"),
    {
      "src/api/guarded/routes/guarded.js": `module.exports = require("@strapi/strapi").factories
        .createCoreRouter("api::guarded.guarded", { config: { find: { policies: [() => true] } } });`,
    },
  );
  const { ctx, anonymous } = await createTestSite({ project, headless: true });
  await grantToRole(
    ctx,
    "public",
    names.map((name) => `api::${name}.${name}.find`),
  );
  const answers = await Promise.all(names.map((name) => anonymous.get(`/api/${name}s`)));
  expect(answers.map((answer) => [answer.status, tagsOf(answer)])).toEqual([
    [200, "masthead plain"],
    [200, undefined],
    [200, undefined],
    [200, "masthead written"],
  ]);
});
