"use client";

import { useEffect, useState, type ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import { ActionButton } from "../action-button";
import { openCheckout } from "../checkout/open-checkout";
import { useLeaving } from "../checkout/use-leaving";
import { NotSetUp } from "../shop-notices";
import { callShop } from "./call-shop";

export function BuyButton({ documentId, price }: { documentId: string; price: string }): ReactNode {
  const [isOpen, setOpen] = useState(true);
  // Whether the shop is open depends on how the request reaches it, so the browser asks.
  useEffect(() => void callShop(async (shop) => setOpen((await shop.info()).open)), []);

  const { leave, busy, failure } = useLeaving(() =>
    callShop(async (shop) =>
      openCheckout(await shop.createSession({ items: [{ documentId, quantity: 1 }] })),
    ),
  );
  return (
    <div className="mt-6 space-y-4">
      {isOpen ? (
        <ActionButton busy={busy} onClick={leave} className="min-w-56">
          {busy ? "Opening the checkout…" : `Buy for ${price}`}
        </ActionButton>
      ) : (
        <NotSetUp />
      )}
      {isOpen && failure && <Notice tone="danger" title={failure} />}
    </div>
  );
}
