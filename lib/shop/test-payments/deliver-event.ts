import type { Courier } from "@/lib/cms";
import { hostOf, shopOf } from "../state";

/** Signs an event as Stripe would, and posts it to the real route. */
export const deliverTestEvent: Courier = async (ctx, event, signal) => {
  const { mode, webhookSecret: secret } = shopOf(ctx);
  // One that was still waiting when a key was set must never be signed with the real secret.
  if (mode !== "test" || !secret) return;
  const { default: Stripe } = await import("stripe");
  const payload = JSON.stringify(event);
  const headers = {
    "Content-Type": "application/json",
    "Stripe-Signature": Stripe.webhooks.generateTestHeaderString({ payload, secret }),
  };
  const response = await hostOf(ctx).postWebhook({ method: "POST", headers, body: payload, signal });
  const answer = await response.text();
  if (!response.ok) throw new Error(`The webhook answered ${response.status}: ${answer}`);
};
