import { createHook } from "node:async_hooks";
import { expect, test, vi } from "vitest";
import { createTestSite } from "@/lib/testing";
import { startReceiver } from "@/lib/testing/receiver";
import { sql } from "../database/sql";

test("while a lane is slow, a write costs the same however many came before it", async () => {
  const site = await createTestSite({ settings: { ALLOWED_PRIVATE_HOSTS: "127.0.0.1" } });
  const { db, outbox } = site.ctx;
  const held: { end(): unknown }[] = [];
  const receiver = await startReceiver((response) => held.push(response));
  const body = { name: "Slow", url: receiver.url, events: ["entry.create"] };
  await (await site.signIn("admin")).send("POST", "/api/_staff/webhooks", { body });
  // The second message is due for as long as the first is not answered.
  for (const name of ["One", "Two"]) await site.http.post("/api/tags", { name });
  await vi.waitUntil(() => held.length === 1, 10_000);

  async function promisesMadeBy(writes: number): Promise<number> {
    let made = 0;
    const hook = createHook({ init: (_id, type) => void (made += Number(type === "PROMISE")) }).enable();
    for (let count = 0; count < writes; count++) {
      void outbox.deliverDue();
      await db.get(sql`select 1`);
    }
    hook.disable();
    return made;
  }
  const first = await promisesMadeBy(200);
  expect(await promisesMadeBy(200)).toBeLessThan(first * 1.5);

  receiver.answer = (response) => response.end();
  for (const response of held) response.end();
  await outbox.deliverDue();
  expect(receiver.requests).toHaveLength(2);
});
