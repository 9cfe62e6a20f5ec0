import type Stripe from "stripe";
import { connectToStripe, newShop, problemsOf, WEBHOOK_PATH, webhookEvents } from "@/lib/shop";
import { publicUrlOf, type Settings } from "../settings";
import { isPublic } from "./check-settings";
import { fault, ok, reasonOf, warning, type Finding } from "./finding";

/** Stripe's own message for a refused key quotes a part of it. */
function refusal(error: unknown): Finding {
  const { type } = error as Stripe.errors.StripeError;
  if (type === "StripeAuthenticationError")
    return fault("Stripe does not know the key.", "Copy STRIPE_SECRET_KEY anew from Stripe's dashboard.");
  if (type === "StripePermissionError")
    return fault(
      "The restricted key may not use Checkout.",
      "Let it write Checkout Sessions, PaymentIntents and Refunds.",
    );
  return fault(
    `Stripe cannot be reached: ${reasonOf(error)}`,
    "Check the network, and STRIPE_API_URL if it is set.",
  );
}

async function checkEndpoint(stripe: Stripe, url: string): Promise<Finding> {
  const endpoints = await stripe.webhookEndpoints.list({ limit: 100 }).catch(() => undefined);
  if (!endpoints)
    return warning(
      "The key could not list webhook endpoints.",
      `See in Stripe's dashboard that ${url} is one.`,
    );
  const heard = endpoints.data
    .filter((endpoint) => endpoint.url === url && endpoint.status === "enabled")
    .flatMap((endpoint) => endpoint.enabled_events);
  const missing = heard.includes("*") ? [] : webhookEvents.filter((event) => !heard.includes(event));
  if (missing.length === 0) return ok(`Stripe sends its events to ${url}.`);
  return fault(
    `Stripe sends ${heard.length > 0 ? "too few" : "no"} events to ${url}.`,
    `In Stripe's dashboard, enable that endpoint with: ${missing.join(", ")}.`,
  );
}

/** Only reads from Stripe. */
export async function checkStripe(settings: Settings): Promise<Finding[]> {
  const shop = newShop(settings.shop);
  if (shop.mode === "off") return [warning("Nothing can be bought.", "To sell, set STRIPE_SECRET_KEY.")];
  if (!shop.secretKey)
    return [
      isPublic(settings)
        ? warning("Anyone can buy for nothing.", "Unset TEST_PAYMENTS, and set STRIPE_SECRET_KEY.")
        : ok("No key is set, so the shop takes test payments."),
    ];
  const publicUrl = publicUrlOf(settings, settings.port);
  const problems = problemsOf(shop, publicUrl).map((problem) => fault(problem));
  const stripe = await connectToStripe(shop.secretKey, shop);
  try {
    await stripe.checkout.sessions.list({ limit: 1 }, { maxNetworkRetries: 0 });
  } catch (error) {
    return [refusal(error), ...problems];
  }
  const endpoint = isPublic(settings) ? [await checkEndpoint(stripe, publicUrl + WEBHOOK_PATH)] : [];
  return [ok(`Stripe accepts the ${shop.mode} key.`), ...problems, ...endpoint];
}
