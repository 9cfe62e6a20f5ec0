import { sql, type Context } from "@/lib/cms";
import { newsIn, parseEvent, type News } from "../stripe/read-event";

/** What the event log has heard of a payment's refunds and disputes. */
export async function loggedSequels(tx: Context, paymentIntentId: string): Promise<News[]> {
  const events = await tx.db.all<{ payload: string }>(
    sql`select payload from masthead_stripe_events where follows_payment = ${paymentIntentId} order by position`,
  );
  return events.flatMap(({ payload }) => newsIn(parseEvent(payload)) ?? []);
}
