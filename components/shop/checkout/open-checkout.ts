import { paths } from "@/components/site/paths";
import type { CheckoutSession } from "@/lib/client";

/** What the embedded form's page needs to know. It stays out of the address, which ends up in logs. */
interface Handover {
  clientSecret: string;
  /** The page that the buyer came from. */
  from: string;
}

const KEY = "masthead.checkout";

/** Goes to Stripe's page, or to ours with Stripe's form in it. */
export function openCheckout(session: CheckoutSession): void {
  if ("url" in session) return location.assign(session.url);
  const handover: Handover = { clientSecret: session.clientSecret, from: location.pathname };
  sessionStorage.setItem(KEY, JSON.stringify(handover));
  location.assign(paths.checkout);
}

export function readHandover(): Handover | null {
  return JSON.parse(sessionStorage.getItem(KEY) ?? "null");
}
