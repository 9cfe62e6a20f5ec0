import type { ReactNode } from "react";
import { LuArrowUpRight } from "react-icons/lu";
import { formatMoney } from "@/components/shop/money";
import { PostalAddress } from "@/components/shop/order/postal-address";
import { Totals } from "@/components/shop/order/totals";
import { Link } from "@/components/ui/link";
import { Time } from "@/components/ui/time";
import type { Order } from "@/lib/client";
import { Card, CardFacts } from "../card";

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

export function CustomerCard({ order }: { order: Order }): ReactNode {
  const { customerName, customerEmail, shippingAddress } = order;
  return (
    <Card title="Customer">
      <p>{customerName}</p>
      {customerEmail ? (
        <a
          href={`mailto:${encodeURIComponent(customerEmail).replace("%40", "@")}`}
          className="text-accent hover:underline"
        >
          {customerEmail}
        </a>
      ) : (
        <p className="text-muted">Stripe names the buyer with the payment.</p>
      )}
      {shippingAddress && (
        <>
          <h3 className="mt-3 text-muted">Ships to</h3>
          <PostalAddress address={shippingAddress} />
        </>
      )}
    </Card>
  );
}

export function PaymentCard({ order, stripeUrl }: { order: Order; stripeUrl: string | null }): ReactNode {
  const { createdAt, completedAt, fulfilledAt, cancelReason, disputeStatus, stripePaymentIntentId } = order;
  const inStripe = stripeUrl && (
    <a
      href={stripeUrl}
      target="_blank"
      rel="noreferrer"
      className="flex items-center gap-0.5 text-accent hover:underline"
    >
      Open in Stripe <LuArrowUpRight aria-hidden />
    </a>
  );
  return (
    <Card title="Payment" action={inStripe}>
      <CardFacts
        facts={{
          Begun: <Time value={createdAt} />,
          Paid: completedAt && <Time value={completedAt} />,
          Fulfilled: fulfilledAt && <Time value={fulfilledAt} />,
          Canceled: order.status === "canceled" && cancelReason && CANCEL_REASONS[cancelReason],
          Dispute: disputeStatus?.replaceAll("_", " "),
        }}
      />
      {stripePaymentIntentId && (
        <p className="mt-2 font-mono text-xs/5 text-muted select-all">{stripePaymentIntentId}</p>
      )}
      {(order.test || order.sandbox) && <p className="mt-2 text-muted">This is a test: no money moves.</p>}
    </Card>
  );
}
