import { io } from "socket.io-client";
import { expect, onTestFinished, test } from "vitest";
import { sql } from "@/lib/cms";
import { createTestSite, storageSettings, temporaryFolder, writeProject, type Caller } from "@/lib/testing";
import { eventually } from "@/lib/testing/faults";
import { startServer, type ServerProcess } from "@/lib/testing/processes";

const ARTICLES = "/api/articles";

/** Its task notes each second in which it ran, and each new article is told to listeners in two more ways. */
const PROJECT = {
  "config/cron-tasks.js": `module.exports = { "* * * * * *": () => console.log("Tick", Math.floor(Date.now() / 1000)) };`,
  "src/index.js": `module.exports = { bootstrap({ strapi }) {
    strapi.db.lifecycles.subscribe({ models: ["api::tag.tag"], afterCreate({ result }) {
      strapi.$io.raw({ event: "shout", data: "x".repeat(9000) });
      strapi.$io.emit({ event: "noted", schema: { uid: "api::tag.tag" }, data: result });
    } });
  } };`,
};

async function listen(url: string, extraHeaders: Record<string, string> = {}) {
  const socket = io(url, { transports: ["websocket"], forceNew: true, reconnection: false, extraHeaders });
  onTestFinished(() => void socket.close());
  const heard: [string, unknown][] = [];
  socket.onAny((event, payload) => heard.push([event, payload]));
  await new Promise<void>((resolve, reject) => socket.on("connect", resolve).on("connect_error", reject));
  return { socket, of: (name: string) => heard.filter(([event]) => event === name).map(([, data]) => data) };
}

function ticksOf(server: ServerProcess): number[] {
  return (
    server
      .output()
      .match(/(?<=Tick )\d+/g)
      ?.map(Number) ?? []
  );
}

// One test, because a server takes seconds to start.
test("two servers that share nothing but PostgreSQL act as one site", { timeout: 180_000 }, async () => {
  const dataDir = await temporaryFolder();
  const shared = {
    DATABASE_URL: `${(await storageSettings(dataDir)).DATABASE_URL}&application_name=two-servers`,
  };
  const project = await writeProject(PROJECT);
  const start = async (): Promise<ServerProcess> =>
    startServer({ ...shared, DATA_DIR: await temporaryFolder() }, ["--project", project]);
  // Both find an empty database, and one migrates it.
  const [first, second] = await Promise.all([start(), start()]);
  const site = await createTestSite({ dataDir, project: await writeProject({ "src/.keep": "" }) });
  const admin = (await site.signIn("admin")).credentials;
  const [one, other] = [first.as(site.http.credentials), second.as(site.http.credentials)];
  const visitorOf = (turn: number): Caller => (turn % 2 ? first : second).as();
  const [near, far] = [await listen(first.url), await listen(second.url)];

  // A write on one is read on the other at once, and heard by the listeners of both.
  const id = await one.create(ARTICLES, { name: "Edition 0" });
  for (let edition = 1; edition <= 6; edition++) {
    await (edition % 2 ? other : one).put(`${ARTICLES}/${id}`, { name: `Edition ${edition}` });
    for (const turn of [edition, edition + 1])
      expect((await visitorOf(turn).get(`${ARTICLES}/${id}`)).data.name).toBe(`Edition ${edition}`);
  }
  const tags = () => second.as().get("/api/tags");
  await eventually(async () => expect((await tags()).headers.get("x-cache")).toBe("hit"));
  await one.create("/api/tags", { name: "Shared" });
  expect((await tags()).data).toMatchObject([{ name: "Shared" }]);
  for (const { of } of [near, far]) {
    await eventually(() => expect(of("tag:create")).toHaveLength(1));
    expect(of("article:create")).toMatchObject([{ documentId: id }]);
    await eventually(() => expect(of("tag:noted")).toMatchObject([{ name: "Shared" }]));
    await eventually(() => expect(of("shout")).toEqual(["x".repeat(9000)]));
  }

  // Editors see each other, whichever server each has reached.
  const here = await listen(`${first.url}/_studio`, admin);
  const there = await listen(`${second.url}/_studio`, (await site.signIn("editor")).credentials);
  for (const { socket } of [here, there]) socket.emit("open", { route: "articles", documentId: id });
  await eventually(() => expect(here.of("present").at(-1)).toMatchObject({ staff: { length: 2 } }));
  expect(await here.socket.emitWithAck("connections")).toMatchObject({ byKind: { staff: 2, anonymous: 2 } });

  // A scheduled article is published once.
  const planned = await one.create(ARTICLES, { name: "Planned" }, { status: "draft" });
  const plan = { action: "publish", at: new Date(Date.now() + 3000).toISOString() };
  expect(
    (await other.send("POST", `/api/_staff/schedule/articles/${planned}`, { body: plan })).error,
  ).toBeUndefined();

  // Buyers on both never get more than there is.
  const product = await one.create("/api/products", { name: "Print", price: 20, inventory: 5 });
  const checkouts = await Promise.all(
    Array.from({ length: 16 }, (_, turn) =>
      visitorOf(turn).send("POST", "/api/checkout/create-session", {
        body: { items: [{ documentId: product, quantity: 1 }], customerEmail: `buyer${turn}@example.com` },
      }),
    ),
  );
  expect(checkouts.map(({ status }) => status).sort()).toEqual([
    ...Array(5).fill(200),
    ...Array(11).fill(409),
  ]);
  expect((await other.get("/api/orders")).data).toHaveLength(5);

  // A member's JWT and a session hold on both, signing out ends the session on both, and guesses add up.
  const body = { username: "reader", email: "reader@example.com", password: "a long password" };
  const { jwt } = (await first.as().send("POST", "/api/auth/local/register", { body })).body;
  expect((await second.as({ Authorization: `Bearer ${jwt}` }).get("/api/users/me")).status).toBe(200);
  expect((await second.as(admin).get("/api/orders")).status).toBe(200);
  expect((await first.as(admin).delete("/api/_staff/session")).error).toBeUndefined();
  expect((await second.as(admin).get("/api/orders")).status).toBe(401);
  const guesses = await Promise.all(
    Array.from({ length: 12 }, (_, turn) =>
      visitorOf(turn).send("POST", "/api/auth/local", { body: { identifier: "reader", password: "wrong" } }),
    ),
  );
  expect(guesses.map(({ status }) => status).sort()).toEqual([...Array(10).fill(400), 429, 429]);

  const publications = ({ of }: typeof far): unknown[] =>
    of("article:publish").filter((event) => JSON.stringify(event).includes(planned));
  await eventually(() =>
    expect([near, far].map((listener) => publications(listener).length)).toEqual([1, 1]),
  );
  expect((await one.get(`${ARTICLES}/${planned}/versions`)).data).toMatchObject([
    { action: "publish", via: "schedule" },
    { action: "create" },
  ]);

  // A server that loses its connections misses no write, and finds the other again.
  await site.ctx.db.all(
    sql`select pg_terminate_backend(pid) from pg_stat_activity where application_name = 'two-servers'`,
  );
  await site.http.create("/api/categories", { name: "Meanwhile" });
  await eventually(() => expect(far.of("category:create")).toHaveLength(1));
  await eventually(async () => {
    await one.post("/api/tags", { name: crypto.randomUUID() });
    expect(far.of("shout").length).toBeGreaterThan(1);
  });

  // A cron task runs on one server each time, and goes on when that one is killed.
  await first.kill("SIGKILL");
  const before = ticksOf(second).length;
  await eventually(() => expect(ticksOf(second).length).toBeGreaterThan(before));
  const ticks = [first, second].flatMap(ticksOf);
  // Both running it would make twice as many. Each may have begun one run late.
  expect(ticks.length).toBeLessThanOrEqual(Math.max(...ticks) - Math.min(...ticks) + 3);
  expect(await second.kill("SIGTERM")).toBe(0);
});
