import { Cron } from "croner";
import { expect, onTestFinished, test, vi } from "vitest";
import { enqueue, followOthers, lastTimeOf, runOnce, sql, type Context, type Courier } from "@/lib/cms";
import { createTestSite, type TestSite } from "@/lib/testing";
import { openOutbox } from "../outbox/outbox";

const NOON = "2030-01-01T12:00:00.000Z";

async function twoSites(): Promise<[TestSite, TestSite]> {
  const first = await createTestSite();
  return [first, await createTestSite({ dataDir: first.dataDir })];
}

/** Work that has begun, and goes on until it is told to finish. */
function slowWork() {
  let finish = (): void => undefined;
  const finished = new Promise<void>((resolve) => (finish = resolve));
  const work = vi.fn(() => finished);
  return { work, finish, begun: () => vi.waitFor(() => expect(work).toHaveBeenCalled(), 20_000) };
}

function withCourier({ ctx }: TestSite, test: Courier): Context {
  const outbox = openOutbox(() => own);
  const own: Context = { ...ctx, outbox, plugins: [{ name: "test", couriers: { test } }] };
  onTestFinished(outbox.close);
  return own;
}

test("one server makes each run, and another takes it over only once the first has fallen silent", async () => {
  const [first, second] = await twoSites();
  const work = vi.fn(async () => undefined);
  for (const due of [NOON, "2030-01-02T12:00:00.000Z", NOON])
    await Promise.all([first, second].map(({ ctx }) => runOnce(ctx, { name: "daily", due }, work)));
  expect(work).toHaveBeenCalledTimes(2);

  const [stuck, onWait] = [slowWork(), vi.fn()];
  const abandoned = runOnce(first.ctx, { name: "long", due: NOON }, stuck.work);
  await stuck.begun();
  const takeover = runOnce(second.ctx, { name: "long", due: NOON, onWait }, work);
  await vi.waitFor(() => expect(onWait).toHaveBeenCalled(), 20_000);
  expect(work).toHaveBeenCalledTimes(2);
  second.passDays(1);
  await takeover;
  expect(work).toHaveBeenCalledTimes(3);
  stuck.finish();
  await abandoned;

  // A server that is stopping hands over what it cut short, and not what it saw through.
  for (const isInterruptible of [true, false]) {
    const run = { name: `stopped ${isInterruptible}`, due: NOON };
    await runOnce(first.ctx, { ...run, signal: AbortSignal.abort(), isInterruptible }, async () => undefined);
    await runOnce(second.ctx, run, work.mockClear());
    expect(work).toHaveBeenCalledTimes(Number(isInterruptible));
  }
});

test("a server whose line for notices was down keeps nothing that it had cached", async () => {
  const { ctx } = await createTestSite();
  const { db, freshness } = ctx;
  const [openLine, outdateAll] = [vi.spyOn(db.notices, "openLine"), vi.spyOn(freshness, "outdateAll")];
  onTestFinished(await followOthers(ctx, () => undefined));
  await vi.waitFor(() => expect(outdateAll).toHaveBeenCalled(), 20_000);
  const stamp = await freshness.catchUp();
  expect(freshness.holds(stamp, [])).toBe(true);

  await (await openLine.mock.results[0].value).close();
  await vi.waitFor(() => expect(freshness.holds(stamp, [])).toBe(false), 20_000);
});

test("checkouts from one address count towards one limit, whichever server takes them", async () => {
  const sites = await twoSites();
  const body = { items: [{ documentId: "none", quantity: 1 }], customerEmail: "buyer@example.com" };
  const refusals = [];
  for (let turn = 0; turn < 121; turn++)
    refusals.push(
      (await sites[turn % 2].anonymous.send("POST", "/api/checkout/create-session", { body })).status,
    );
  expect(refusals.indexOf(429)).toBe(120);
});

test("servers whose timers fire a little apart name the same run", () => {
  const timer = new Cron("0 12 * * *", { timezone: "UTC" });
  for (const late of [0, 1, 999, 30_000]) {
    vi.spyOn(Date, "now").mockReturnValue(Date.parse(NOON) + late);
    expect(lastTimeOf(timer)).toBe(NOON);
  }
});

test("two servers deliver a lane's messages once each and in order, and one takes over from the other", async () => {
  const [first, second] = await twoSites();
  const add = (payload: number): Promise<void> =>
    first.ctx.transaction((tx) =>
      enqueue({ ...tx, db: { ...tx.db, afterCommit() {} } }, { courier: "test", payload }),
    );
  const delivered: unknown[] = [];
  const deliver: Courier = async (_ctx, payload) => void delivered.push(payload);
  const [one, other] = [withCourier(first, deliver), withCourier(second, deliver)];
  const numbers = Array.from({ length: 20 }, (_, index) => index);
  for (const number of numbers) await add(number);
  await Promise.all([one.outbox.deliverDue(), other.outbox.deliverDue()]);
  expect(delivered.splice(0)).toEqual(numbers);

  await add(20).then(() => add(21));
  const stuck = slowWork();
  const abandoned = withCourier(first, stuck.work).outbox.deliverDue();
  await stuck.begun();
  await other.outbox.deliverDue();
  expect(delivered).toEqual([]);
  second.passDays(1);
  await other.outbox.deliverDue();
  expect(delivered).toEqual([20, 21]);
  stuck.finish();
  await abandoned;
  expect(await one.db.all(sql`select id from masthead_outbox`)).toEqual([]);
});
