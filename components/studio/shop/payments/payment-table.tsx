import clsx from "clsx";
import type { ReactNode } from "react";
import { formatMoney } from "@/components/shop/money";
import { Link } from "@/components/ui/link";
import { Row, Table } from "@/components/ui/table";
import { Time } from "@/components/ui/time";
import type { Payment } from "@/lib/client";
import { PaymentBadges } from "./payment-badges";
import { paymentPath } from "./payment-query";

const HEAD = (
  <>
    <th>Customer</th>
    <th className="w-60 @max-2xl:hidden">Status</th>
    <th className="w-32 @max-2xl:hidden">Date</th>
    <th className="w-26 text-right">Amount</th>
  </>
);

function PaymentRow({ payment }: { payment: Payment }): ReactNode {
  const { customerEmail, stripePaymentIntentId, status, amount, currency } = payment;
  const badges = <PaymentBadges payment={payment} />;
  const time = <Time value={payment.createdAt} recent />;
  return (
    <Row>
      <td className="relative">
        <Link href={paymentPath(payment)} className="block truncate font-medium after:absolute after:inset-0">
          {customerEmail ?? "Unknown customer"}
        </Link>
        <p className="truncate font-mono text-xs/5 text-muted @max-2xl:hidden">{stripePaymentIntentId}</p>
        <p className="mt-1 flex flex-wrap items-center gap-x-2 gap-y-1 text-xs text-muted @2xl:hidden">
          {badges} {time}
        </p>
      </td>
      <td className="@max-2xl:hidden">{badges}</td>
      <td className="truncate text-muted @max-2xl:hidden">{time}</td>
      <td className={clsx("text-right wrap-anywhere tabular-nums", status !== "succeeded" && "text-muted")}>
        {formatMoney(amount, currency)}
      </td>
    </Row>
  );
}

export function PaymentTable({ payments }: { payments: Payment[] }): ReactNode {
  return (
    <Table label="Payments" head={HEAD}>
      {payments.map((payment) => (
        <PaymentRow key={payment.documentId} payment={payment} />
      ))}
    </Table>
  );
}
