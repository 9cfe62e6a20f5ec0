import fc from "fast-check";
import { expect, test } from "vitest";
import { startJobs, uploadFile } from "@/lib/cms";
import { grantToRole, revokeFromRole } from "@/lib/members";
import { serveEchoingPages } from "@/lib/testing/cached-pages";
import { createTestShop, payOnTestPage, type TestShop } from "@/lib/testing/shop";

const OFF = { RESPONSE_CACHE: "off" };
const RIGHTS = ["api::tag.tag.find", "api::category.category.find", "api::article.article.find"];
const DRAFT = { status: "draft" };

type Ids = Record<"article" | "paid" | "category" | "tag" | "author" | "product", string> & { file: number };
/** `n` differs at each step. A write may well be refused, as one to something in the bin is. */
type Write = (site: TestShop, ids: Ids, n: number) => Promise<unknown>;

interface Step {
  write: string;
  isElsewhere: boolean;
  insider: Record<string, string>;
  /** The addresses that are read during the write, and by the insider after it. */
  visited: string[];
}

const binOrRestore =
  (route: string, name: Exclude<keyof Ids, "file">): Write =>
  async ({ http }, ids) =>
    (await http.put(`/api/${route}/bin/${ids[name]}/recover`)).status === 200 ||
    http.delete(`/api/${route}/${ids[name]}`);

const WRITES: Record<string, Write> = {
  create: ({ http }, { tag }, n) => http.post("/api/articles", { name: `New ${n}`, tags: [tag] }),
  edit: ({ http }, { article }, n) => http.put(`/api/articles/${article}`, { content: `Text ${n}` }),
  draft: ({ http }, { article }, n) =>
    http.put(`/api/articles/${article}`, { content: `Secret ${n}` }, DRAFT),
  unpublish: ({ http }, { article }) => http.put(`/api/articles/${article}/unpublish`),
  price: ({ http }, { article }, n) => http.put(`/api/articles/${article}`, { price: n % 2 ? 4 : null }),
  move: ({ http }, { tag }, n) => http.put(`/api/tags/${tag}`, { slug: `tag-${n % 2}` }),
  rename: ({ http }, { author }, n) => http.put(`/api/authors/${author}`, { name: `Writer ${n}` }),
  relink: ({ http }, { category, article }, n) =>
    http.put(`/api/categories/${category}`, { articles: n % 2 ? [article] : [] }),
  describe: ({ http }, { file }, n) => {
    const body = new FormData();
    body.set("fileInfo", JSON.stringify({ caption: `Caption ${n}` }));
    return http.send("POST", "/api/upload", { query: { id: file }, body });
  },
  binArticle: binOrRestore("articles", "article"),
  binTag: binOrRestore("tags", "tag"),
  binProduct: binOrRestore("products", "product"),
  count: ({ http }, { product }, n) => http.put(`/api/products/${product}`, { inventory: 50 + n }, DRAFT),
  async sell(site, { product }) {
    const buyer = site.browser();
    const session = await buyer.checkOut({ [product]: 1 }).catch(() => undefined);
    if (session) await payOnTestPage(buyer, session).then(site.mails);
  },
  async schedule(site, { article }) {
    const body = { action: "publish", at: new Date(Date.now() + 3_600_000).toISOString(), zone: "UTC" };
    await site.http.send("POST", `/api/_staff/schedule/articles/${article}`, { body });
    site.passDays(1);
    const jobs = startJobs(site.ctx);
    await jobs.caughtUp.then(jobs.stop);
    site.passDays(-1);
  },
  close: ({ ctx }, _ids, n) => revokeFromRole(ctx, "public", RIGHTS.slice(n % 3, (n % 3) + 1)),
  open: ({ ctx }) => grantToRole(ctx, "public", RIGHTS),
};

async function seed(site: TestShop): Promise<Ids> {
  const { http } = site;
  const file = Number((await uploadFile(site.ctx, { name: "a.txt", content: Buffer.from("a") })).id);
  const category = await http.create("/api/categories", { name: "Sea" });
  const tag = await http.create("/api/tags", { name: "Maps", slug: "tag-0" });
  const author = await http.create("/api/authors", { name: "Writer" });
  const article = await http.create("/api/articles", { name: "Tides", category, tags: [tag], author });
  const paid = await http.create("/api/articles", { name: "Paid", content: "For buyers.", price: 3 });
  const product = await site.addProduct({ inventory: 50 });
  await http.put(`/api/articles/${article}`, { cover: file });
  return { article, paid, category, tag, author, product, file };
}

function addressesOf({ article, paid }: Ids): string[] {
  return [
    "/api/articles?populate=*",
    "/api/articles?filters[tags][slug]=tag-0&fields=name",
    `/api/articles/${article}`,
    `/api/articles/${article}?status=draft`,
    `/api/articles/${paid}`,
    "/api/categories?populate[articles][count]=true",
    "/api/tags",
    "/v3/products",
    `/v3/articles/${article}`,
    "/graphql?query={articles{content,author{name}}}",
    `/page/articles/${article}?populate=*`,
    `/page/articles/${paid}`,
    "/page/products",
    "/tags/tag-0",
  ];
}

test("after any writes, on either of two servers, a cached answer is the one that no cache would give", async () => {
  const cached = await createTestShop();
  const plain = await createTestShop({ dataDir: cached.dataDir, settings: OFF });
  const origins = [await serveEchoingPages(cached), await serveEchoingPages(plain, OFF)] as const;
  const ids = await seed(cached);
  const addresses = addressesOf(ids);

  const buyer = cached.browser();
  const body = JSON.stringify({
    items: [{ documentId: ids.paid, quantity: 1 }],
    customerEmail: "b@example.com",
  });
  const checkout = await buyer.open("/api/checkout/create-session", { method: "POST", body });
  await payOnTestPage(buyer, (await checkout.json()).sessionId).then(cached.mails);
  const buyersCookie = { Cookie: checkout.headers.get("set-cookie")?.split(";")[0] ?? "" };
  const insiders = [buyersCookie, (await cached.signIn("editor")).credentials, cached.http.credentials];

  const outcomes: (string | null)[] = [];
  async function read(origin: string, address: string, headers = {}): Promise<unknown[]> {
    const answer = await fetch(origin + address, { headers, redirect: "manual" });
    if (origin === origins[0]) outcomes.push(answer.headers.get("x-cache"));
    const kept = ["location", "content-type", "content-security-policy", "cache-tag"];
    // Only the cache gives a list an ETag, with the revision 0.
    const revision = /^"(\d+)-/.exec(answer.headers.get("etag") ?? "")?.[1] ?? "0";
    return [answer.status, revision, ...kept.map((name) => answer.headers.get(name)), await answer.text()];
  }
  async function compare(address: string, headers = {}): Promise<void> {
    const [got, wanted] = await Promise.all(origins.map((origin) => read(origin, address, headers)));
    expect(got, address).toEqual(wanted);
  }
  expect(String(await read(origins[0], `/page/articles/${ids.paid}`, buyersCookie))).toContain("For buyers.");

  let n = 0;
  const step = fc.record<Step>({
    write: fc.constantFrom(...Object.keys(WRITES)),
    isElsewhere: fc.boolean(),
    insider: fc.constantFrom(...insiders),
    visited: fc.subarray(addresses, { maxLength: 3 }),
  });
  const property = fc.asyncProperty(fc.noBias(step), async ({ write, isElsewhere, insider, visited }) => {
    // Reads that race the write may get either answer, but must not leave the earlier one behind.
    const racing = visited.map((address) => read(origins[0], address));
    await Promise.all([WRITES[write]?.(isElsewhere ? plain : cached, ids, n++), ...racing]);
    await Promise.all(visited.map((address) => compare(address, insider)));
    await Promise.all(addresses.map((address) => compare(address)));
  });
  // Each kind of write comes once before chance takes over.
  const examples = Object.keys(WRITES).map((write): [Step] => [
    { write, isElsewhere: true, insider: buyersCookie, visited: [] },
  ]);
  const numRuns = Number(process.env.FUZZ_RUNS ?? 35);
  await fc.assert(property, {
    seed: Number(process.env.FUZZ_SEED ?? 20261224),
    numRuns,
    examples,
    endOnFailure: true,
  });
  for (const outcome of ["hit", "miss"])
    expect(outcomes.filter((one) => one === outcome).length, outcome).toBeGreaterThan(numRuns);
}, 120_000);
