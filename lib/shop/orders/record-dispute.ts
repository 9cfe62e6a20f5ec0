import type { Context } from "@/lib/cms";
import type { News } from "../stripe/read-event";
import type { DisputeReport } from "../stripe/reports";
import { changeOrder, type Order } from "./order";
import { copyAftermath } from "./payment";
import { flagOrder } from "./timeline";

const OUTCOMES = ["won", "lost", "warning_closed", "prevented"];

function inWords(code: string): string {
  return code.replaceAll("_", " ");
}

function isOutcome(status: string | null): boolean {
  return OUTCOMES.includes(status ?? "");
}

/** The report that counts, in whatever order they came: the latest outcome, since Stripe can reverse a loss. */
export function standingDispute(heard: News[]): DisputeReport | undefined {
  const rank = ({ status }: DisputeReport): number => Number(isOutcome(status));
  return heard
    .flatMap((news) => (news.kind === "dispute" ? news.dispute : []))
    .toSorted((a, b) => rank(a) - rank(b) || a.saidAt - b.saidAt || a.status.localeCompare(b.status))
    .at(-1);
}

/** A dispute is for a person to answer at Stripe. */
export async function recordDispute(tx: Context, order: Order, dispute: DisputeReport): Promise<void> {
  const { status, reason } = dispute;
  if (status === order.disputeStatus || (isOutcome(order.disputeStatus) && !isOutcome(status))) return;
  await changeOrder(tx, order, { disputeStatus: status });
  await copyAftermath(tx, order);
  const message = isOutcome(status)
    ? `The dispute is closed: ${inWords(status)}.`
    : `The buyer disputes the payment${reason ? ` (${inWords(reason)})` : ""}. Answer in Stripe's dashboard.`;
  await flagOrder(tx, order, "dispute", message);
}
