import type { ReactNode } from "react";
import { LuArrowUpRight } from "react-icons/lu";
import { PostalAddress } from "@/components/shop/order/postal-address";
import type { Order, Payment } from "@/lib/client";
import { Card, CardFacts } from "../card";

type Customer = Partial<Pick<Order, "customerName" | "customerEmail" | "shippingAddress">>;

export function CustomerCard({
  of: { customerName, customerEmail, shippingAddress },
}: {
  of: Customer;
}): ReactNode {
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

interface PaymentCardProps {
  of: Order | Payment;
  /** These come before the facts that an order and a payment have in common. */
  facts: Record<string, ReactNode>;
}

export function PaymentCard({ of, facts }: PaymentCardProps): ReactNode {
  const { stripePaymentIntentId: id, disputeStatus, test, sandbox } = of;
  const inStripe = id && !test && (
    <a
      href={`https://dashboard.stripe.com/${sandbox ? "test/" : ""}payments/${id}`}
      target="_blank"
      rel="noreferrer"
      className="flex items-center gap-0.5 text-accent hover:underline"
    >
      Open in Stripe <LuArrowUpRight aria-hidden />
    </a>
  );
  return (
    <Card title="Payment" action={inStripe}>
      <CardFacts facts={{ ...facts, Dispute: disputeStatus?.replaceAll("_", " ") }} />
      {id && <p className="mt-2 font-mono text-xs/5 text-muted select-all">{id}</p>}
      {(test || sandbox) && <p className="mt-2 text-muted">This is a test: no money moves.</p>}
    </Card>
  );
}
