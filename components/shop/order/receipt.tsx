import type { ReactNode } from "react";
import type { BuyerOrder } from "@/lib/client";
import { formatMoney } from "../money";
import { TestPaymentsNote } from "../shop-notices";
import { PostalAddress } from "./postal-address";
import { Totals } from "./totals";

export function Receipt({ order }: { order: BuyerOrder }): ReactNode {
  const { items, currency, customerEmail, shippingAddress } = order;
  return (
    <section aria-label="Your order" className="mx-auto max-w-measure space-y-6">
      <ul className="divide-y divide-line border-y border-t-ink border-b-line">
        {items.map(({ documentId, name, price, quantity }) => (
          <li key={documentId} className="flex items-baseline justify-between gap-4 py-4">
            <p className="min-w-0 font-serif text-xl/tight">
              {name}{" "}
              {quantity > 1 && <span className="ml-1 font-sans text-sm text-muted">{`× ${quantity}`}</span>}
            </p>
            <p className="text-sm tabular-nums">{formatMoney(price * quantity, currency)}</p>
          </li>
        ))}
      </ul>
      <Totals order={order} />
      {(customerEmail || shippingAddress) && (
        <div className="grid grid-cols-1 gap-6 border-t border-line pt-6 text-sm/6 sm:grid-cols-2">
          {shippingAddress && (
            <div>
              <h2 className="mb-1 eyebrow text-muted">Ships to</h2>
              <PostalAddress address={shippingAddress} />
            </div>
          )}
          {customerEmail && (
            <div>
              <h2 className="mb-1 eyebrow text-muted">Email</h2>
              <p>{customerEmail}</p>
            </div>
          )}
        </div>
      )}
      {order.test && <TestPaymentsNote />}
    </section>
  );
}
