import { useSyncExternalStore } from "react";
import type { BuyerOrder, CartItem } from "@/lib/client";
import { CART_EVENTS, CART_KEY } from "./cart-key";

// The API's limits.
export const MAX_QUANTITY = 999;
export const MAX_ENTRIES = 100;

/** The name and price are those that the buyer last saw. They only serve to explain a change. */
export interface CartEntry extends CartItem {
  name: string;
  price: number;
}

interface Cart {
  entries: CartEntry[];
  /** The Session that this cart last went to, until it is known how that ended. */
  sessionId: string | null;
  /** The latest orders that have been taken out of the cart, by reference. */
  settled: string[];
}

const EMPTY: Cart = { entries: [], sessionId: null, settled: [] };
let last: { text: string | null; cart: Cart } = { text: null, cart: EMPTY };

function isEntry({ documentId, name, price, quantity }: CartEntry): boolean {
  const isQuantity = Number.isInteger(quantity) && quantity >= 1 && quantity <= MAX_QUANTITY;
  return typeof documentId === "string" && typeof name === "string" && Number.isFinite(price) && isQuantity;
}

export function readCart(): Cart {
  try {
    const text = localStorage.getItem(CART_KEY);
    if (text === last.text) return last.cart;
    const { entries, sessionId, settled }: Cart = text ? JSON.parse(text) : EMPTY;
    last = { text, cart: { entries: entries.filter(isEntry), sessionId, settled: [...settled] } };
  } catch {
    // Storage is switched off or damaged, so the cart is what this page remembers.
  }
  return last.cart;
}

/** Answers false if the browser would not keep the change beyond this page. */
export function changeCart(change: Partial<Cart>): boolean {
  const cart = { ...readCart(), ...change };
  last = { ...last, cart };
  try {
    localStorage.setItem(CART_KEY, JSON.stringify(cart));
    return true;
  } catch {
    return false;
  } finally {
    dispatchEvent(new Event(CART_KEY));
  }
}

export function putInCart(entry: CartEntry): boolean {
  const { entries } = readCart();
  const index = entries.findIndex(({ documentId }) => documentId === entry.documentId);
  return changeCart({ entries: index === -1 ? [...entries, entry] : entries.with(index, entry) });
}

export function takeFromCart(...items: { documentId: string }[]): void {
  const ids = items.map(({ documentId }) => documentId);
  changeCart({ entries: readCart().entries.filter(({ documentId }) => !ids.includes(documentId)) });
}

/** Takes a placed order's items out of the cart, once: looking at the order again must not empty a new cart. */
export function settleCart({ placed, reference, items }: BuyerOrder): void {
  const { settled } = readCart();
  if (!placed || settled.includes(reference)) return;
  takeFromCart(...items);
  changeCart({ sessionId: null, settled: [reference, ...settled].slice(0, 20) });
}

function subscribe(listener: () => void): () => void {
  CART_EVENTS.forEach((event) => addEventListener(event, listener));
  return () => CART_EVENTS.forEach((event) => removeEventListener(event, listener));
}

/** Null on the server, which knows no cart. */
export function useCartEntries(): CartEntry[] | null {
  return useSyncExternalStore(
    subscribe,
    () => readCart().entries,
    () => null,
  );
}
