import { sql, timeAfter, type Context, type Job } from "@/lib/cms";
import { retryFailedEvents } from "../events/event-log";
import { isPretence, loadOrder } from "../orders/order";
import { shopOf } from "../state";
import { isOutage } from "../stripe/client";
import { pendingCheckouts, type Checkout } from "./checkouts";
import { askStripe, closeCheckout } from "./close-checkout";

const ORDERS_PER_RUN = 200;
// A bank takes days.
const WAITING_PAUSE_SECONDS = 30 * 60;

async function reconcileOne(ctx: Context, { order_id, expires_at }: Checkout): Promise<void> {
  await askStripe(ctx, await loadOrder(ctx, order_id));
  const order = await loadOrder(ctx, order_id);
  // No bank will ever answer for a test order on a site that has since gone live.
  const mayYetBePaid = order.awaitingBank && !isPretence(order, shopOf(ctx).mode);
  const isOverdue = order.status === "pending" && !mayYetBePaid && expires_at <= ctx.now().toISOString();
  if (isOverdue) await closeCheckout(ctx, order, "expired");
}

/** Asks Stripe about the orders that are still pending, so that an event which never came loses nothing. */
export const reconcileOrders: Job = {
  name: "reconcile-orders",
  cron: "* * * * *",
  background: true,
  async run(ctx, signal) {
    await retryFailedEvents(ctx);
    const pause = timeAfter(ctx.now(), -WAITING_PAUSE_SECONDS);
    const due = await pendingCheckouts(ctx, sql`(browser is not null or asked_at < ${pause})`);
    for (const checkout of due.slice(0, ORDERS_PER_RUN)) {
      if (signal.aborted) return;
      try {
        await reconcileOne(ctx, checkout);
      } catch (error) {
        // Stripe being down ends the run; a fault in one order must not hold up the rest.
        if (isOutage(error)) return;
        console.error(`The order ${checkout.order_id} could not be reconciled:`, error);
      }
    }
  },
};
