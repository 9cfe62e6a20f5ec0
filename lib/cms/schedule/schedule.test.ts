import { expect, test } from "vitest";
import { startJobs } from "@/lib/cms";
import { createTestSite, type Caller, type TestSite } from "@/lib/testing";
import { DRAFT } from "@/lib/testing/evolving-site";

function inDays(days: number): string {
  return new Date(Date.now() + days * 24 * 60 * 60 * 1000).toISOString();
}

function plan(caller: Caller, id: string, action: string, at: string, zone?: string) {
  return caller.send("POST", `/api/_staff/schedule/articles/${id}`, { body: { action, at, zone } });
}

/** What a server does as it starts. */
async function start({ ctx }: TestSite): Promise<void> {
  const jobs = startJobs(ctx);
  await jobs.caughtUp;
  await jobs.stop();
}

async function titlesAt(caller: Caller, query = {}): Promise<string[]> {
  const { data } = await caller.get("/api/_staff/schedule", query);
  return data.map(({ document }: { document: { title: string } }) => document.title);
}

test("what was missed runs at start, once and in order, in the name of whoever planned it", async () => {
  const site = await createTestSite();
  const { http, anonymous, events } = site;
  const editor = await site.signIn("editor");
  const [due, brief, later, overtaken, cancelled] = await Promise.all(
    ["Due", "Brief", "Later", "Overtaken", "Cancelled"].map((name) =>
      http.create("/api/articles", { name }, DRAFT),
    ),
  );
  await plan(editor, due, "publish", inDays(9));
  await plan(editor, due, "publish", inDays(1));
  await plan(http, brief, "unpublish", inDays(2));
  await plan(http, brief, "publish", inDays(1));
  await plan(http, later, "publish", inDays(5));
  await plan(http, overtaken, "publish", inDays(1));
  await http.put(`/api/articles/${overtaken}/publish`);
  await http.put(`/api/articles/${overtaken}`, { name: "Half written" }, DRAFT);
  await http.delete(`/api/_staff/schedule/${(await plan(http, cancelled, "publish", inDays(1))).data[0].id}`);
  expect(await titlesAt(editor)).toEqual(["Due", "Brief", "Brief", "Later"]);

  events.length = 0;
  site.passDays(3);
  await Promise.all([start(site), start(site)]);
  await start(site);
  expect(events.map(({ action, documentId }) => [action, documentId])).toEqual([
    ["publish", due],
    ["publish", brief],
    ["unpublish", brief],
  ]);
  expect((await anonymous.get("/api/articles", { sort: "name" })).data).toMatchObject([
    { name: "Due" },
    { name: "Overtaken" },
  ]);
  expect((await http.get(`/api/articles/${due}/versions`)).data[0]).toMatchObject({
    actor: { name: "editor" },
    via: "schedule",
  });
  expect(await titlesAt(editor)).toEqual(["Later"]);
});

test("a binned, unapproved or incomplete article stays down, and the failure is kept", async () => {
  const site = await createTestSite();
  const { http, anonymous } = site;
  const expiring = await http.create("/api/articles", { name: "Expiring" });
  const [binned, unapproved, nameless] = [
    await http.create("/api/articles", { name: "Binned" }, DRAFT),
    await http.create("/api/articles", { name: "Unapproved" }, DRAFT),
    await http.create("/api/articles", {}, DRAFT),
  ];
  await http.send("PUT", "/api/_staff/reviewed-types/articles", { body: { required: true } });
  for (const id of [binned, unapproved, nameless]) await plan(http, id, "publish", inDays(1));
  await plan(http, expiring, "unpublish", inDays(1));
  for (const id of [binned, expiring]) await http.delete(`/api/articles/${id}`);
  expect(await titlesAt(http)).toEqual(["Unapproved", null]);

  site.passDays(2);
  await start(site);
  for (const id of [binned, expiring]) await http.put(`/api/articles/bin/${id}/recover`);
  await start(site);
  expect((await anonymous.get("/api/articles")).data).toEqual([]);
  const failed = (await http.get("/api/_staff/schedule", { failed: true })).data;
  expect(failed.map(({ failure }: { failure: string }) => failure)).toEqual([
    "It was in the bin at the time.",
    expect.stringContaining("needs approval"),
    expect.stringContaining("name is required"),
  ]);
  await http.delete(`/api/_staff/schedule/${failed[0].id}`);
  expect(await titlesAt(http, { failed: true })).toEqual(["Unapproved", null]);
});

test("the calendar divides days by the caller's zone, and planning takes the right to publish", async () => {
  const { http, anonymous, signIn } = await createTestSite();
  const author = await signIn("author");
  const own = await author.create("/api/articles", { name: "Own" }, DRAFT);
  const other = await http.create("/api/articles", { name: "Other" }, DRAFT);
  const [planned] = (await plan(http, own, "publish", "2099-03-30T00:30", "Europe/Paris")).data;
  expect(planned.at).toBe("2099-03-29T22:30:00.000Z");
  await plan(http, other, "publish", "2099-03-29T23:30", "Europe/Paris");

  const busyDays = async (caller: Caller, zone: string) => {
    const days: { day: string; entries: unknown[] }[] = (
      await caller.get("/api/_staff/calendar", { month: "2099-03", zone })
    ).data;
    return days.flatMap(({ day, entries }) => entries.map(() => day));
  };
  expect(await busyDays(http, "Europe/Paris")).toEqual(["2099-03-29", "2099-03-30"]);
  expect(await busyDays(http, "UTC")).toEqual(["2099-03-29", "2099-03-29"]);
  expect(await busyDays(author, "UTC")).toEqual(["2099-03-29"]);

  const refusals = [
    await plan(author, own, "publish", inDays(1)),
    await author.delete(`/api/_staff/schedule/${planned.id}`),
    await anonymous.get("/api/_staff/schedule"),
    await plan(http, own, "publish", inDays(-1)),
    await plan(http, own, "unpublish", planned.at),
    await plan(http, own, "publish", "2099-03-30T09:00", "Middle/Earth"),
  ];
  expect(refusals.map(({ status }) => status)).toEqual([403, 403, 403, 400, 400, 400]);
  expect((await http.get(`/api/_staff/schedule/articles/${own}`)).data).toEqual([planned]);
});
