import type Stripe from "stripe";
import { CmsError, unavailable, type Context } from "@/lib/cms";
import { asSystem } from "../acting";
import { notSetUp } from "../setup";
import { shopOf, type Shop } from "../state";

function addressOf(apiUrl: string | undefined): Stripe.StripeConfig {
  if (!apiUrl) return {};
  const { protocol, hostname, port } = new URL(apiUrl);
  const isSecure = protocol === "https:";
  const host = hostname.replace(/^\[|\]$/g, "");
  return { protocol: isSecure ? "https" : "http", host, port: port || (isSecure ? 443 : 80) };
}

async function newStripe(key: string, { timeoutMs }: Shop, line: Stripe.StripeConfig): Promise<Stripe> {
  const { default: Stripe } = await import("stripe");
  return new Stripe(key, { timeout: timeoutMs, maxNetworkRetries: 2, telemetry: false, ...line });
}

export function connectToStripe(secretKey: string, shop: Shop): Promise<Stripe> {
  return newStripe(secretKey, shop, addressOf(shop.apiUrl));
}

/** Test payments use the same SDK and the same calls. Only the other end of the line differs. */
async function connectToTestPayments(ctx: Context): Promise<Stripe> {
  const { default: Stripe } = await import("stripe");
  const { answerTestCall } = await import("../test-payments/service");
  const service = asSystem(ctx, "test-payments");
  const httpClient = Stripe.createFetchHttpClient((url, init) =>
    answerTestCall(service, new Request(url, init)),
  );
  return newStripe("sk_test_masthead", shopOf(ctx), { httpClient });
}

/** Loaded on first use, since many sites never sell anything. Never call it inside a transaction. */
export function stripeOf(ctx: Context): Promise<Stripe> {
  const shop = shopOf(ctx);
  if (shop.mode === "off") throw notSetUp();
  return (shop.stripe ??= shop.secretKey
    ? connectToStripe(shop.secretKey, shop)
    : connectToTestPayments(ctx));
}

/** Stripe understood the request and said no, so sending it again would not help. */
export function refusalIn(error: unknown): Stripe.errors.StripeError | undefined {
  const refusal = error as Stripe.errors.StripeError | undefined;
  return refusal?.type === "StripeInvalidRequestError" ? refusal : undefined;
}

/** The reason goes to the log, since it may speak of keys and settings. */
export function outage(cause: unknown): CmsError {
  if (cause instanceof CmsError) return cause;
  console.error(`A call to Stripe failed: ${cause instanceof Error ? cause.message : String(cause)}`);
  return unavailable("The payment service is not available at the moment. Please try again shortly.", cause);
}

export function isOutage(error: unknown): boolean {
  return error instanceof CmsError && error.name === "ServiceUnavailableError";
}
