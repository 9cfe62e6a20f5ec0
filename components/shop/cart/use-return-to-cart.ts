import { useEffect, useState } from "react";
import { shop } from "../api";
import { usePageRestored } from "../use-page-restored";
import { changeCart, readCart, settleCart } from "./cart-store";

/** How the cart's last checkout ended. */
export interface LastCheckout {
  sessionId: string;
  placed: boolean;
}

async function closeCheckout(): Promise<LastCheckout | null> {
  const { sessionId } = readCart();
  await shop.abandon();

  // The buyer may have paid, and left before the order's page could empty the cart.
  const order = sessionId && (await shop.order(sessionId));
  if (!order || order.state === "confirming" || readCart().sessionId !== sessionId) return null;
  settleCart(order);
  changeCart({ sessionId: null });
  return { sessionId, placed: order.placed };
}

/** Being at the cart ends the browser's open checkout, which frees its units for others. */
export function useReturnToCart(): LastCheckout | null {
  const [lastCheckout, setLastCheckout] = useState<LastCheckout | null>(null);
  // Should this fail, the hold runs out by itself, and a new checkout replaces it.
  const arrive = () => void closeCheckout().then(setLastCheckout, console.warn);
  useEffect(arrive, []);
  usePageRestored(arrive);
  return lastCheckout;
}
