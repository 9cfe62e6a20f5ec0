import { enqueue, newSecret, sql, type Context } from "@/lib/cms";
import type { Minor } from "../money";

// The parts of Stripe's objects that the shop reads, and what the payment page needs besides.

export const TEST_PAGE_PATH = "/api/_test-payments";
export const EVENT_COURIER = "test-payment-event";

export interface TestIntent {
  id: string;
  object: "payment_intent";
  status: "requires_payment_method" | "processing" | "succeeded" | "canceled";
  amount: Minor;
  amount_refunded: Minor;
  currency: string;
  description: string;
  metadata: object;
  client_secret: string;
  last_payment_error: { message: string } | null;
}

export interface TestSession {
  id: string;
  object: "checkout.session";
  status: "open" | "complete" | "expired";
  payment_status: "unpaid" | "paid";
  payment_intent: string;
  currency: string;
  amount_subtotal: Minor;
  amount_total: Minor;
  total_details?: { amount_shipping: Minor };
  customer_email: string | null;
  customer_details?: { email: string; name: string };
  collected_information?: { shipping_details: object };
  metadata: object;
  expires_at: number;
  url: string;
  success_url: string;
  cancel_url: string;
  lines: { name: string; quantity: number; amount: Minor }[];
  countries: string[];
  rates: { name: string; amount: Minor }[];
}

export function newId(prefix: string): string {
  return `${prefix}_test_${newSecret().slice(0, 40)}`;
}

export async function findObject<Stored>(
  ctx: Context,
  by: "id" | "key",
  value: string,
): Promise<Stored | undefined> {
  const row = await ctx.db.get<{ object: string }>(
    sql`select object from masthead_test_payments where ${by === "id" ? sql`id` : sql`request_key`} = ${value}`,
  );
  return row && (JSON.parse(row.object) as Stored);
}

/** `key` is the idempotency key of the request that made it. */
export async function saveObject<Stored extends { id: string }>(
  tx: Context,
  object: Stored,
  key: string | null = null,
): Promise<Stored> {
  await tx.db.run(sql`
    insert into masthead_test_payments values (${object.id}, ${key}, ${JSON.stringify(object)})
    on conflict (id) do update set object = excluded.object`);
  return object;
}

/** Through the outbox, so that like Stripe's it comes a little later, and again if it is not taken. */
export function emit(tx: Context, type: string, object: object): Promise<void> {
  const created = Math.floor(tx.now().getTime() / 1000);
  const payload = { id: newId("evt"), object: "event", type, created, livemode: false, data: { object } };
  return enqueue(tx, { courier: EVENT_COURIER, payload });
}

/** Stores an object's new state, and tells the shop. */
export async function announce<Stored extends { id: string }>(
  tx: Context,
  type: string,
  object: Stored,
): Promise<Stored> {
  await emit(tx, type, object);
  return saveObject(tx, object);
}
