"use client";

import type { ReactNode } from "react";
import { EmptyState } from "@/components/site/empty-state";
import { orderPath, paths } from "@/components/site/paths";
import { Notice } from "@/components/ui/notice";
import { Skeleton } from "@/components/ui/skeleton";
import { ActionButton } from "../action-button";
import { reasonFor } from "../api";
import { useQuote } from "../use-quote";
import { CartRow } from "./cart-row";
import { useCartEntries } from "./cart-store";
import { CartSummary } from "./cart-summary";
import { priceCart } from "./price-cart";
import { useReturnToCart, type LastCheckout } from "./use-return-to-cart";

function LastCheckoutNotice({ sessionId, placed }: LastCheckout): ReactNode {
  return placed ? (
    <Notice tone="success" title="Your last order was placed">
      <a href={orderPath(sessionId)} className="underline underline-offset-4">
        See the order
      </a>
    </Notice>
  ) : (
    <Notice tone="neutral" title="Your checkout was not completed">
      Nothing was charged, and your cart is as you left it.
    </Notice>
  );
}

function Contents(): ReactNode {
  const entries = useCartEntries();
  const { quote, error, refresh } = useQuote(entries?.map(({ documentId }) => documentId) ?? []);

  if (entries?.length === 0) {
    return (
      <EmptyState title="Your cart is empty">
        <a href={paths.shop} className="text-accent underline">
          See what is in the shop
        </a>
      </EmptyState>
    );
  }
  if (error) {
    const retry = <ActionButton onClick={refresh}>Try again</ActionButton>;
    return (
      <Notice tone="danger" title="Your cart is safe, but it could not be priced" actions={retry}>
        {reasonFor(error)}
      </Notice>
    );
  }
  if (!entries || !quote) return <Skeleton label="Loading your cart" />;

  const lines = priceCart(entries, quote);
  return (
    <div className="grid grid-cols-1 items-start gap-x-16 lg:grid-cols-[minmax(0,1fr)_20rem]">
      <ul aria-label="Cart" className="divide-y divide-line border-t border-ink">
        {lines.map((line) => (
          <CartRow key={line.documentId} line={line} currency={quote.shop.currency} />
        ))}
      </ul>
      <CartSummary lines={lines} info={quote.shop} onOutdated={refresh} />
    </div>
  );
}

export function CartScreen(): ReactNode {
  const lastCheckout = useReturnToCart();
  return (
    <div className="mx-auto min-h-80 max-w-5xl">
      <div role="status" className="not-empty:mb-8">
        {lastCheckout && <LastCheckoutNotice {...lastCheckout} />}
      </div>
      <noscript>
        <Notice tone="warning" title="The cart needs JavaScript, which is switched off in this browser." />
      </noscript>
      <Contents />
    </div>
  );
}
