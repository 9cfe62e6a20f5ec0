import type { Context } from "@/lib/cms";
import type { DisputeReport } from "../stripe/reports";
import { changeOrder, type Order } from "./order";
import { copyAftermath } from "./payment";
import { flagOrder } from "./timeline";

const OUTCOMES = ["won", "lost", "warning_closed", "prevented"];

function inWords(code: string): string {
  return code.replaceAll("_", " ");
}

/** An outcome stands, even if it is heard of first. */
export function disputeStatusAfter(known: string | null, { status }: DisputeReport): string | null {
  return OUTCOMES.includes(known ?? "") && !OUTCOMES.includes(status) ? known : status;
}

/** A dispute is for a person to answer at Stripe. */
export async function recordDispute(tx: Context, order: Order, dispute: DisputeReport): Promise<void> {
  const { status, reason } = dispute;
  if (disputeStatusAfter(order.disputeStatus, dispute) === order.disputeStatus) return;
  await changeOrder(tx, order, { disputeStatus: status });
  await copyAftermath(tx, order);
  const message = OUTCOMES.includes(status)
    ? `The dispute is closed: ${inWords(status)}.`
    : `The buyer disputes the payment${reason ? ` (${inWords(reason)})` : ""}. Answer in Stripe's dashboard.`;
  await flagOrder(tx, order, "dispute", message);
}
