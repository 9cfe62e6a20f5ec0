import { sql, type Context } from "@/lib/cms";
import { newsIn, parseEvent, type News } from "../stripe/read-event";
import type { DisputeReport } from "../stripe/reports";

/** What the event log has heard of a payment's refunds and disputes. */
export async function loggedSequels(tx: Context, paymentIntentId: string): Promise<News[]> {
  const events = await tx.db.all<{ payload: string }>(
    sql`select payload from masthead_stripe_events where follows_payment = ${paymentIntentId} order by position`,
  );
  return events.flatMap(({ payload }) => newsIn(parseEvent(payload)) ?? []);
}

export function disputesIn(sequels: News[]): DisputeReport[] {
  return sequels.flatMap((news) => (news.kind === "dispute" ? news.dispute : []));
}
