import { invalid, type Context } from "@/lib/cms";
import { shopOf } from "../state";
import type { StripeEvent } from "../stripe/read-event";
import { processEvent, storeEvent } from "./event-log";

async function verify(ctx: Context, body: string, signature: string | undefined): Promise<StripeEvent> {
  const { webhookSecret } = shopOf(ctx);
  if (!webhookSecret) throw invalid("No signature can be checked until STRIPE_WEBHOOK_SECRET is set.");
  if (!signature) throw invalid("The Stripe-Signature header is missing.");
  const { default: Stripe } = await import("stripe");
  try {
    return Stripe.webhooks.constructEvent(body, signature, webhookSecret);
  } catch (error) {
    const isForged = error instanceof Stripe.errors.StripeSignatureVerificationError;
    throw invalid(isForged ? "The signature is wrong, or too old." : "The body is not an event.");
  }
}

/** Verifies, stores and applies an event. `body` must be exactly what Stripe sent. */
export async function receiveEvent(ctx: Context, body: string, signature: string | undefined): Promise<void> {
  const event = await verify(ctx, body, signature);
  if (typeof event?.id !== "string" || typeof event.type !== "string")
    throw invalid("The body is not an event.");
  await storeEvent(ctx, event);
  await processEvent(ctx, event.id);
}
