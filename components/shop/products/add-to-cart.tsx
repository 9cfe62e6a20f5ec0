"use client";

import { useState, type ReactNode } from "react";
import { paths } from "@/components/site/paths";
import { Interactive } from "@/components/ui/interactive";
import { Notice } from "@/components/ui/notice";
import { ActionButton } from "../action-button";
import { MAX_ENTRIES, putInCart, useCartEntries } from "../cart/cart-store";
import { mostOf } from "../cart/price-cart";
import { QuantityField } from "../quantity-field";
import { NotSetUp } from "../shop-notices";
import { useQuote } from "../use-quote";

const FEW = 5;

interface AddToCartProps {
  product: { documentId: string; name: string; price: number; inventory: number | null };
}

function stockNote(most: number, inCart: number): string | undefined {
  if (most > 0 && inCart >= most) return "That is all that can be ordered.";
  return most > 0 && most <= FEW ? `Only ${most} left in stock.` : undefined;
}

/** The page knows only what is on hand. What this buyer can have, and whether the shop is open, is asked here. */
export function AddToCart({ product: { inventory, ...product } }: AddToCartProps): ReactNode {
  const { quote } = useQuote([product.documentId]);
  const entries = useCartEntries() ?? [];
  const inCart = entries.find(({ documentId }) => documentId === product.documentId)?.quantity ?? 0;
  const [chosen, setChosen] = useState(1);
  const [isKept, setKept] = useState(true);

  const offer = quote ? (quote.lines[0] ?? { available: 0 }) : { available: inventory };
  const most = mostOf(offer.available);
  const room = Math.max(1, most - inCart);
  const quantity = Math.min(chosen, room);
  const isCartFull = inCart === 0 && entries.length >= MAX_ENTRIES;
  const obstacle = most === 0 ? "Sold out" : isCartFull && "Your cart is full";

  function add() {
    setKept(putInCart({ ...product, quantity: Math.min(inCart + quantity, most) }));
    setChosen(1);
  }

  return (
    <div className="mt-7 space-y-3">
      {quote?.shop.open === false ? (
        <NotSetUp />
      ) : (
        <div className="flex gap-3">
          <Interactive>
            {most > 0 && <QuantityField label="Quantity" value={quantity} max={room} onChange={setChosen} />}
            <ActionButton disabled={Boolean(obstacle)} onClick={add} className="flex-1 sm:max-w-64">
              {obstacle || "Add to cart"}
            </ActionButton>
          </Interactive>
        </div>
      )}
      <p role="status" className="flex min-h-6 flex-wrap gap-x-2 text-sm/6 text-muted">
        {inCart > 0 && <span className="font-medium text-ink">{`${inCart} in your cart. `}</span>}
        <span className="empty:hidden">{stockNote(most, inCart)}</span>
        {inCart > 0 && (
          <a href={paths.cart} className="plain-link leading-6">
            View cart
          </a>
        )}
      </p>
      {!isKept && (
        <Notice tone="warning" title="This browser will not keep your cart">
          Allow this site to store data, then add it again.
        </Notice>
      )}
    </div>
  );
}
