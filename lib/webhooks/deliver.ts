import { authorizeAdmin, sql, type Context, type Courier } from "@/lib/cms";
import { TEST_EVENT } from "./events";
import { findDelivery, readDelivery, type Attempt, type DeliveryState, type WholeDelivery } from "./log";
import { audit, updateWebhook } from "./manage";
import { post } from "./post";
import { addDelivery } from "./queue";
import { findWebhook, loadWebhook } from "./store";

/** About two days of the outbox's back-off. */
const MAX_ATTEMPTS = 60;
const GONE = 410;

/** What has once been delivered stays so, however a later attempt goes. */
async function record(ctx: Context, id: number, attempt: Attempt, onFailure: DeliveryState): Promise<void> {
  const state = attempt.error ? onFailure : "delivered";
  await ctx.db.run(sql`
    update masthead_deliveries
    set attempts = attempts + 1, last_attempt = ${JSON.stringify(attempt)},
      state = case when state = 'delivered' then state else ${state} end
    where id = ${id}`);
}

/** Throws to be tried again. One that is given up on stays in the log, where it can be resent. */
export const deliverWebhook: Courier = async (ctx, id, signal) => {
  const delivery = await findDelivery(ctx, Number(id));
  const webhook = delivery?.state === "pending" && (await findWebhook(ctx, delivery.webhookId));
  if (!delivery || !webhook) return;
  if (!webhook.enabled) {
    await ctx.db.run(sql`update masthead_deliveries set state = 'failed' where id = ${delivery.id}`);
    return;
  }

  const attempt = await post(ctx, webhook, delivery, signal);
  signal.throwIfAborted();
  const givesUp = attempt.status === GONE || delivery.attempts + 1 >= MAX_ATTEMPTS;
  await record(ctx, delivery.id, attempt, givesUp ? "failed" : "pending");
  if (attempt.status === GONE) await updateWebhook(ctx, webhook.id, { enabled: false });
  if (attempt.error && !givesUp) throw new Error(attempt.error);
};

/** Sends the same body with the same id once more, at once, and answers how that went. */
export async function resendDelivery(ctx: Context, id: number): Promise<WholeDelivery> {
  const delivery = await readDelivery(ctx, id);
  const webhook = await loadWebhook(ctx, delivery.webhookId);
  await audit(ctx, "resend", webhook, { event: delivery.event, message: delivery.messageId });
  await record(ctx, id, await post(ctx, webhook, delivery), delivery.state);
  return readDelivery(ctx, id);
}

/** One attempt and no more, even for a webhook that is switched off. */
export async function testWebhook(ctx: Context, webhookId: number): Promise<WholeDelivery> {
  authorizeAdmin(ctx);
  const webhook = await loadWebhook(ctx, webhookId);
  await audit(ctx, "test", webhook);
  const id = await ctx.transaction((tx) =>
    addDelivery(tx, { webhookId, event: TEST_EVENT }, { state: "failed" }),
  );
  await record(ctx, id, await post(ctx, webhook, await readDelivery(ctx, id)), "failed");
  return readDelivery(ctx, id);
}
