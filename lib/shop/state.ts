import type Stripe from "stripe";
import { newSecret, type Context, type Plugin } from "@/lib/cms";
import type { Minor } from "./money";

export const PLUGIN_NAME = "shop";
export const WEBHOOK_PATH = "/api/webhooks/stripe";

export interface ShopSettings {
  currency: string;
  secretKey: string | undefined;
  publishableKey: string | undefined;
  webhookSecret: string | undefined;
  apiUrl: string | undefined;
  timeoutMs: number;
  checkout: "hosted" | "embedded";
  promotionCodes: boolean;
  automaticTax: boolean;
  shippingCountries: string[];
  shippingRates: { name: string; amount: Minor }[];
  /** How many one network address may hold. */
  openCheckouts: number;
  /** `local` is on by default rather than on purpose, and so only for visitors on this machine. */
  testPayments: "on" | "local" | "off";
}

/** `test` is our own test-payment service, and `sandbox` is Stripe with a test key. */
export type Mode = "off" | "test" | "sandbox" | "live";

/** What only a running server knows. */
export interface ShopHost {
  publicUrl: string;
  /** Posts to this server's own webhook route. */
  postWebhook(request: RequestInit): Promise<Response>;
}

export interface Shop extends ShopSettings {
  mode: Mode;
  host?: ShopHost;
  stripe?: Promise<Stripe>;
}

export interface ShopPlugin extends Plugin {
  shop: Shop;
}

function modeOf({ secretKey, testPayments }: ShopSettings): Mode {
  if (secretKey) return /^[sr]k_test_/.test(secretKey) ? "sandbox" : "live";
  return testPayments === "off" ? "off" : "test";
}

export function newShop(settings: ShopSettings): Shop {
  const mode = modeOf(settings);
  if (mode !== "test") return { ...settings, mode };
  // Stripe's script cannot show a test payment, and this process both signs its events and checks them.
  return { ...settings, mode, checkout: "hosted", webhookSecret: settings.webhookSecret ?? newSecret() };
}

export function findShop({ plugins }: Context): Shop | undefined {
  return plugins.find((plugin): plugin is ShopPlugin => plugin.name === PLUGIN_NAME)?.shop;
}

export function shopOf(ctx: Context): Shop {
  const shop = findShop(ctx);
  if (!shop) throw new Error("The shop is not loaded.");
  return shop;
}

/** Does nothing on a site without a shop. */
export function hostShop(ctx: Context, host: ShopHost): void {
  const shop = findShop(ctx);
  if (shop) shop.host = host;
}

export function hostOf(ctx: Context): ShopHost {
  const { host } = shopOf(ctx);
  if (!host) throw new Error("Only a running server can take payments.");
  return host;
}
