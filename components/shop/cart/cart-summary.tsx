import type { ReactNode } from "react";
import { paths } from "@/components/site/paths";
import { Notice } from "@/components/ui/notice";
import type { ShopInfo } from "@/lib/client";
import { ActionButton } from "../action-button";
import { reasonFor, shop } from "../api";
import { openCheckout } from "../checkout/open-checkout";
import { useLeaving } from "../checkout/use-leaving";
import { formatMoney } from "../money";
import { NotSetUp, TestPaymentsNote } from "../shop-notices";
import { changeCart } from "./cart-store";
import { buyable, priceCart, type CartLine } from "./price-cart";

interface CartSummaryProps {
  lines: CartLine[];
  info: ShopInfo;
  onOutdated: () => void;
}

/** Answers why it did not leave for the checkout, if it did not. */
async function checkOut(lines: CartLine[]): Promise<string | undefined> {
  const entries = buyable(lines);
  const items = entries.map(({ documentId, quantity }) => ({ documentId, quantity }));
  try {
    // The page may have been open for hours, and nobody should meet a new price at the till.
    const current = buyable(priceCart(entries, await shop.quote(items)));
    if (JSON.stringify(current) !== JSON.stringify(entries)) {
      return "Something in your cart has just changed. Please look it over, then check out again.";
    }
    const session = await shop.createSession({ items });
    changeCart({ entries, sessionId: session.sessionId });
    openCheckout(session);
  } catch (error) {
    return reasonFor(error);
  }
}

function shippingNote({ shippingRates, currency }: ShopInfo): string {
  if (shippingRates.length === 0) return "You give your address at checkout.";
  const least = Math.min(...shippingRates.map(({ amount }) => amount));
  if (least === 0) return "You choose shipping at checkout.";
  return `Shipping is added at checkout, from ${formatMoney(least, currency)}.`;
}

export function CartSummary({ lines, info, onOutdated }: CartSummaryProps): ReactNode {
  const { leave, busy, failure } = useLeaving(async () => {
    const refusal = await checkOut(lines);
    if (refusal) onOutdated();
    return refusal;
  });
  const subtotal = lines.reduce((sum, { price, quantity }) => sum + price * quantity, 0);
  const ships = lines.some(({ offer, quantity }) => offer?.physical && quantity > 0);
  return (
    <section aria-label="Summary" className="flex flex-col gap-4 border-t border-ink pt-6 lg:sticky lg:top-6">
      <div>
        <p className="flex items-baseline justify-between gap-4 headline text-2xl">
          Subtotal <span className="tabular-nums">{formatMoney(subtotal, info.currency)}</span>
        </p>
        {ships && <p className="mt-1 text-sm text-muted">{shippingNote(info)}</p>}
      </div>
      {failure && info.open && <Notice tone="danger" title={failure} />}
      {info.open ? (
        <ActionButton busy={busy} disabled={buyable(lines).length === 0} onClick={leave}>
          {busy ? "Opening the checkout…" : "Checkout"}
        </ActionButton>
      ) : (
        <NotSetUp />
      )}
      <a href={paths.shop} className="self-center py-1 plain-link">
        Continue shopping
      </a>
      {info.open && info.test && <TestPaymentsNote />}
    </section>
  );
}
