import type { Context } from "@/lib/cms";
import type { DisputeReport } from "../stripe/reports";
import { changeOrder, type Order } from "./order";
import { flagOrder } from "./timeline";

const OUTCOMES = ["won", "lost", "warning_closed", "prevented"];

function inWords(code: string): string {
  return code.replaceAll("_", " ");
}

/** A dispute is for a person to answer at Stripe. Its outcome stands, even if it is heard of first. */
export async function recordDispute(tx: Context, order: Order, dispute: DisputeReport): Promise<void> {
  const { status, reason } = dispute;
  const isOver = OUTCOMES.includes(status);
  if (status === order.disputeStatus || (!isOver && OUTCOMES.includes(order.disputeStatus ?? ""))) return;
  await changeOrder(tx, order, { disputeStatus: status });
  const message = isOver
    ? `The dispute is closed: ${inWords(status)}.`
    : `The buyer disputes the payment${reason ? ` (${inWords(reason)})` : ""}. Answer in Stripe's dashboard.`;
  await flagOrder(tx, order, "dispute", message);
}
