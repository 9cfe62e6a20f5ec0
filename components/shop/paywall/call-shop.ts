import type { Client } from "@/lib/client";

/**
 * Answers why the call failed, if it did. The API's client is fetched only now: every article's page
 * carries the paywall's script, and most never show it.
 */
export async function callShop(call: (shop: Client["shop"]) => Promise<void>): Promise<string | undefined> {
  const api = await import("../api").catch(() => null);
  if (!api) return "The shop could not be reached. Reload the page and try again.";
  return call(api.shop).then(() => undefined, api.reasonFor);
}
