import type { Quote, QuoteLine } from "@/lib/client";
import { formatMoney } from "../money";
import { MAX_QUANTITY, type CartEntry } from "./cart-store";

/** An entry as it can be bought now: its quantity is 0 if it cannot. */
export interface CartLine extends CartEntry {
  /** Absent once it is no longer for sale. */
  offer?: QuoteLine;
  max: number;
  /** How that differs from what the buyer chose. */
  changes: string[];
}

export function mostOf(available: number | null): number {
  return Math.max(0, Math.min(available ?? MAX_QUANTITY, MAX_QUANTITY));
}

function priceLine(entry: CartEntry, { lines, shop }: Quote): CartLine {
  const offer = lines.find(({ documentId }) => documentId === entry.documentId);
  if (!offer) return { ...entry, quantity: 0, max: 0, changes: ["This is no longer for sale."] };

  const { documentId, name, price } = offer;
  const max = mostOf(offer.available);
  const line = { documentId, name, price, offer, max, quantity: Math.min(entry.quantity, max) };
  if (max === 0) return { ...line, changes: ["This has sold out since you chose it."] };

  const changes = [];
  if (price !== entry.price) {
    const [was, now] = [entry.price, price].map((amount) => formatMoney(amount, shop.currency));
    changes.push(`The price has changed from ${was} to ${now}.`);
  }
  if (max < entry.quantity)
    changes.push(`Only ${max} left in stock, so you get ${max} instead of ${entry.quantity}.`);
  return { ...line, changes };
}

/** The cart at a quote's prices and stock. The entries stay as chosen, since held units may come back. */
export function priceCart(entries: CartEntry[], quote: Quote): CartLine[] {
  const quoted = [...quote.lines.map(({ documentId }) => documentId), ...quote.unavailable];
  return entries
    .filter(({ documentId }) => quoted.includes(documentId))
    .map((entry) => priceLine(entry, quote));
}

export function entryOf({ documentId, name, price, quantity }: CartEntry): CartEntry {
  return { documentId, name, price, quantity };
}

/** What a checkout would buy. */
export function buyable(lines: CartLine[]): CartEntry[] {
  return lines.filter(({ quantity }) => quantity > 0).map(entryOf);
}
