import type { ReactNode } from "react";
import { formatMoney } from "@/components/shop/money";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { Time } from "@/components/ui/time";
import type { Order, Payment } from "@/lib/client";
import { Card } from "../card";
import { OrderBadges } from "../orders/order-badges";
import { orderPath } from "../orders/order-query";
import { CustomerCard, PaymentCard } from "../records/record-cards";
import { RecordScreen } from "../records/record-screen";
import { PaymentBadges } from "./payment-badges";
import { PAYMENTS_PATH } from "./payment-query";

function OrderCard({ order }: { order: Order }): ReactNode {
  return (
    <Card title="Order" action={<OrderBadges order={order} />}>
      <Link href={orderPath(order)} className="font-medium text-accent tabular-nums hover:underline">
        {order.reference}
      </Link>
      <p className="text-muted">{order.summary}</p>
    </Card>
  );
}

/** `order` is absent if it is missing, or if the reader may not see orders. */
export function PaymentScreen({ payment, order }: { payment: Payment; order: Order | undefined }): ReactNode {
  const { amount, amountRefunded, currency, createdAt, completedAt, errorMessage } = payment;
  return (
    <RecordScreen
      list={{ href: PAYMENTS_PATH, label: "Payments" }}
      title={`Payment of ${formatMoney(amount, currency)}`}
      badges={<PaymentBadges payment={payment} />}
    >
      {payment.orderMissing && (
        <Notice tone="warning" title="Its order is not on this site">
          That can happen when an older backup is restored. Stripe took the money, but this site has kept no
          stock for it and counts it in no revenue. Look it up in Stripe, and send the goods or refund it
          there.
        </Notice>
      )}
      {errorMessage && (
        <Notice tone="danger" title="The payment did not go through">
          {errorMessage}
        </Notice>
      )}
      <div className="grid grid-cols-1 items-start gap-4 @3xl:grid-cols-2">
        <div className="space-y-4">
          <PaymentCard
            of={payment}
            facts={{
              Recorded: <Time value={createdAt} clock />,
              Paid: completedAt && <Time value={completedAt} clock />,
              Refunded: amountRefunded > 0 && formatMoney(amountRefunded, currency),
            }}
          />
          {order && <OrderCard order={order} />}
        </div>
        <CustomerCard of={{ ...(order ?? payment.metadata), customerEmail: payment.customerEmail }} />
      </div>
    </RecordScreen>
  );
}
