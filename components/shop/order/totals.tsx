import clsx from "clsx";
import type { ReactNode } from "react";
import type { BuyerOrder, Order } from "@/lib/client";
import { formatMoney } from "../money";

/** What an order came to, for its buyer and for staff. Lines that are zero are left out. */
export function Totals({ order }: { order: BuyerOrder | Order }): ReactNode {
  const extras = { Discount: -order.discount, Shipping: order.shipping, Tax: order.tax };
  const hasExtras = Object.values(extras).some(Boolean);
  const lines = Object.entries({
    Subtotal: hasExtras ? order.subtotal : 0,
    ...extras,
    Total: order.total,
    Refunded: -order.amountRefunded,
  });
  return (
    <dl className="space-y-1.5 text-sm tabular-nums">
      {lines
        .filter(([label, amount]) => amount !== 0 || label === "Total")
        .map(([label, amount]) => (
          <div
            key={label}
            className={clsx(
              "flex justify-between gap-4",
              label === "Total" ? "text-base font-semibold" : "text-muted",
            )}
          >
            <dt>{label}</dt>
            <dd>{formatMoney(amount, order.currency)}</dd>
          </div>
        ))}
    </dl>
  );
}
