import {
  permissionFor,
  type Context,
  type Dictionary,
  type DocumentEvent,
  type PendingSave,
} from "@/lib/cms";
import { findShop, ORDER } from "@/lib/shop";
import type { EventName } from "./events";
import { aboutOf } from "./follow-content";
import { readAs, tokenActor } from "./payload";
import { queue } from "./queue";
import { subscribersOf } from "./store";

/** The event that each write in progress will be, by its transaction: only a save still sees the order as it was. */
const coming = new WeakMap<Context, EventName | undefined>();

/** A refund that the bank sends back makes an order paid again, which is no reason to ship it twice. */
function eventOf(before: Readonly<Dictionary>, after: Dictionary): EventName | undefined {
  if (before.status === null) return "order.create";
  if (before.status === after.status) {
    const refunded = Number(after.amountRefunded);
    return refunded > Number(before.amountRefunded) && refunded < Number(after.total)
      ? "order.refund"
      : undefined;
  }
  if (after.status === "paid") return before.status === "refunded" ? undefined : "order.pay";
  if (after.status === "fulfilled") return before.fulfilledAt ? undefined : "order.fulfil";
  return after.status === "canceled" ? "order.cancel" : "order.refund";
}

export function noteOrderSave(tx: Context, { uid, current, data }: PendingSave): Dictionary {
  if (uid === ORDER && findShop(tx)) coming.set(tx, eventOf(current, { ...current, ...data }));
  return data;
}

/** An order is read as by a token that may read orders and nothing else. */
export async function followOrders(tx: Context, event: DocumentEvent): Promise<void> {
  const name = event.uid === ORDER ? coming.get(tx) : undefined;
  const webhooks = name ? await subscribersOf(tx, name) : [];
  if (!name || webhooks.length === 0) return;
  const { type } = tx.documents(ORDER);
  const order = await readAs(tx.as(tokenActor("custom", [permissionFor(type, "findOne")])), type, event);
  if (!order) return;
  for (const { id } of webhooks)
    await queue(tx, { webhookId: id, event: name, content: { order }, about: aboutOf(tx, event, order) });
}
