"use client";

import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import { ActionButton } from "../action-button";
import { openCheckout } from "../checkout/open-checkout";
import { useLeaving } from "../checkout/use-leaving";
import { callShop } from "./call-shop";

export function BuyButton({ documentId, price }: { documentId: string; price: string }): ReactNode {
  const items = [{ documentId, quantity: 1 }];
  const { leave, busy, failure } = useLeaving(() =>
    callShop(async (shop) => openCheckout(await shop.createSession({ items }))),
  );
  return (
    <>
      <ActionButton busy={busy} onClick={leave} className="min-w-56">
        {busy ? "Opening the checkout…" : `Buy for ${price}`}
      </ActionButton>
      {failure && <Notice tone="danger" title={failure} />}
    </>
  );
}
