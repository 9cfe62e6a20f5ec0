import { CmsError, type Context } from "@/lib/cms";
import { requireRight } from "./acting";
import { decimalsOf, toMajor } from "./money";
import { ORDER } from "./schemas";
import { hostOf, shopOf, WEBHOOK_PATH, type Shop } from "./state";
import { webhookEvents } from "./stripe/read-event";

/** How a request reached us. */
export interface Visit {
  /** The network address that it came from. */
  address: string;
  proxied: boolean;
}

export interface ShopInfo extends Pick<Shop, "currency" | "checkout"> {
  open: boolean;
  test: boolean;
  decimals: number;
  publishableKey: string | null;
  shippingRates: { name: string; amount: number }[];
}

/** A proxy means that the site is public, and a public site gives nothing away unless told to. */
function isOpen({ mode, testPayments }: Shop, { proxied }: Visit): boolean {
  return mode === "test" ? testPayments === "on" || !proxied : mode !== "off";
}

export function notSetUp(): CmsError {
  return new CmsError("ServiceUnavailableError", "The shop is not set up to take payments yet.");
}

export function requireOpenShop(ctx: Context, visit: Visit): void {
  if (!isOpen(shopOf(ctx), visit)) throw notSetUp();
}

export function shopInfo(ctx: Context, visit: Visit): ShopInfo {
  const shop = shopOf(ctx);
  const { currency, checkout } = shop;
  return {
    open: isOpen(shop, visit),
    test: shop.mode === "test",
    currency,
    decimals: decimalsOf(currency),
    checkout,
    publishableKey: shop.publishableKey ?? null,
    shippingRates: shop.shippingRates.map(({ name, amount }) => ({
      name,
      amount: toMajor(amount, currency),
    })),
  };
}

export function problemsOf(shop: Shop, publicUrl: string): string[] {
  const { mode, publishableKey } = shop;
  if (mode === "off") return ["Nothing can be bought until STRIPE_SECRET_KEY is set."];
  if (mode === "test") return [];
  return [
    !shop.webhookSecret &&
      "STRIPE_WEBHOOK_SECRET is not set, so Stripe's events are refused: payments show late, and refunds made at Stripe not at all.",
    shop.checkout === "embedded" && !publishableKey && "The embedded checkout needs STRIPE_PUBLISHABLE_KEY.",
    publishableKey?.startsWith(mode === "live" ? "pk_test_" : "pk_live_") &&
      "One of STRIPE_SECRET_KEY and STRIPE_PUBLISHABLE_KEY is a live key, and the other a test key.",
    mode === "live" &&
      !publicUrl.startsWith("https:") &&
      "PUBLIC_URL must be an https address for Stripe to send live events to it.",
  ].filter((problem) => typeof problem === "string");
}

/** For staff. It says whether a secret is set, and never what it is. */
export function describeSetup(ctx: Context, visit: Visit): object {
  requireRight(ctx, ORDER, "find");
  const shop = shopOf(ctx);
  const { publicUrl } = hostOf(ctx);
  const { mode, shippingCountries, promotionCodes, automaticTax } = shop;
  return {
    ...shopInfo(ctx, visit),
    mode,
    problems: problemsOf(shop, publicUrl),
    webhookUrl: publicUrl + WEBHOOK_PATH,
    webhookEvents,
    hasWebhookSecret: shop.webhookSecret !== undefined,
    shippingCountries,
    promotionCodes,
    automaticTax,
  };
}
