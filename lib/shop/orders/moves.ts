import type { Context } from "@/lib/cms";
import { changeOrder, type Order, type OrderChanges, type OrderStatus } from "./order";
import { addToTimeline } from "./timeline";

/** Every way in which an order's status can change. News that fits no move is old news, and changes nothing. */
const moves = {
  // Money that arrives late is recorded too, and flagged.
  pay: { from: ["pending", "canceled"], to: "paid" },
  cancel: { from: ["pending"], to: "canceled" },
  fulfil: { from: ["paid"], to: "fulfilled" },
  refund: { from: ["paid", "fulfilled"], to: "refunded" },
  // A bank can send a refund back, days later.
  undoRefund: { from: ["refunded"], to: "paid" },
} satisfies Record<string, { from: OrderStatus[]; to: OrderStatus }>;

type Move = keyof typeof moves;

export function canMove({ status }: Pick<Order, "status">, move: Move): boolean {
  return moves[move].from.some((from) => from === status);
}

/** Paid for, and not refunded in full. */
export function isPaid(order: Order): boolean {
  return canMove(order, "refund");
}

export async function moveOrder(
  tx: Context,
  order: Order,
  move: Move,
  message: string,
  changes: OrderChanges = {},
): Promise<void> {
  if (!canMove(order, move)) throw new Error(`An order that is ${order.status} has no move ${move}.`);
  await changeOrder(tx, order, { ...changes, status: moves[move].to });
  await addToTimeline(tx, order, "status", message);
}
