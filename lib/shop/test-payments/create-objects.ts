import type Stripe from "stripe";
import type { Context } from "@/lib/cms";
import { sum } from "../money";
import { hostOf } from "../state";
import { newId, saveObject, TEST_PAGE_PATH, type TestIntent, type TestSession } from "./objects";

// Parameters arrive form-encoded, so their numbers are text.

export function newIntent(params: Stripe.PaymentIntentCreateParams): TestIntent {
  const id = newId("pi");
  return {
    id,
    object: "payment_intent",
    status: "requires_payment_method",
    amount: Number(params.amount),
    amount_refunded: 0,
    currency: params.currency,
    description: params.description ?? "",
    metadata: params.metadata ?? {},
    client_secret: `${id}_${newId("secret")}`,
    last_payment_error: null,
  };
}

export async function newSession(
  tx: Context,
  params: Stripe.Checkout.SessionCreateParams,
): Promise<TestSession> {
  const { line_items = [], shipping_options = [] } = params;
  const lines = line_items.map(({ price_data, quantity }) => ({
    name: price_data?.product_data?.name ?? "",
    quantity: Number(quantity),
    amount: Number(price_data?.unit_amount) * Number(quantity),
  }));
  const amount = sum(lines.map((line) => line.amount));
  const currency = line_items[0]?.price_data?.currency ?? "";
  const { description, metadata } = params.payment_intent_data ?? {};
  const intent = await saveObject(tx, newIntent({ amount, currency, description, metadata }));
  const id = newId("cs");
  return {
    id,
    object: "checkout.session",
    status: "open",
    payment_status: "unpaid",
    payment_intent: intent.id,
    currency,
    amount_subtotal: amount,
    amount_total: amount,
    customer_email: params.customer_email ?? null,
    metadata: params.metadata ?? {},
    expires_at: Number(params.expires_at),
    url: `${hostOf(tx).publicUrl}${TEST_PAGE_PATH}/${id}`,
    success_url: params.success_url?.replace("{CHECKOUT_SESSION_ID}", id) ?? "",
    cancel_url: params.cancel_url ?? "",
    lines,
    countries: params.shipping_address_collection?.allowed_countries ?? [],
    rates: shipping_options.map(({ shipping_rate_data: rate }) => ({
      name: rate?.display_name ?? "",
      amount: Number(rate?.fixed_amount?.amount),
    })),
  };
}
