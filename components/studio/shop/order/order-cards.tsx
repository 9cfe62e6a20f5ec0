import type { ReactNode } from "react";
import { formatMoney } from "@/components/shop/money";
import { Totals } from "@/components/shop/order/totals";
import { Link } from "@/components/ui/link";
import { Time } from "@/components/ui/time";
import type { Order } from "@/lib/client";
import { Card } from "../card";
import { PaymentCard } from "../records/record-cards";

const CANCEL_REASONS: Record<NonNullable<Order["cancelReason"]>, string> = {
  expired: "The checkout ran out",
  abandoned: "The buyer went back",
  replaced: "The buyer began again",
  "payment-failed": "The payment failed",
  "not-started": "Stripe did not open it",
};

export function ItemsCard({ order }: { order: Order }): ReactNode {
  return (
    <Card title="Items">
      <ul className="mb-3 divide-y divide-line border-b border-line">
        {order.items.map(({ documentId, kind, name, sku, price, quantity }) => (
          <li key={documentId} className="flex items-baseline justify-between gap-4 py-2.5">
            <div className="min-w-0">
              <Link href={`/admin/${kind}s/${documentId}`} className="font-medium hover:underline">
                {name}
              </Link>
              <p className="text-xs/5 text-muted tabular-nums">
                {[`${quantity} × ${formatMoney(price, order.currency)}`, kind === "article" ? "Article" : sku]
                  .filter(Boolean)
                  .join(" · ")}
              </p>
            </div>
            <p className="shrink-0 tabular-nums">{formatMoney(price * quantity, order.currency)}</p>
          </li>
        ))}
      </ul>
      <Totals order={order} />
    </Card>
  );
}

export function OrderPaymentCard({ order }: { order: Order }): ReactNode {
  const { createdAt, completedAt, fulfilledAt, cancelReason } = order;
  return (
    <PaymentCard
      of={order}
      facts={{
        Begun: <Time value={createdAt} />,
        Paid: completedAt && <Time value={completedAt} />,
        Fulfilled: fulfilledAt && <Time value={fulfilledAt} />,
        Canceled: order.status === "canceled" && cancelReason && CANCEL_REASONS[cancelReason],
      }}
    />
  );
}
