import type { ReactNode } from "react";
import { Badge, type Tone } from "@/components/ui/badge";
import type { Payment } from "@/lib/client";
import { PAYMENT_FILTERS } from "./payment-query";

const TONES: Record<Payment["status"], Tone> = {
  pending: "warning",
  succeeded: "success",
  failed: "danger",
  canceled: "neutral",
};

export function PaymentBadges({ payment }: { payment: Payment }): ReactNode {
  const { status, amount, amountRefunded, orderMissing, test, sandbox } = payment;
  const isRefunded = amountRefunded > 0 && amountRefunded >= amount;
  return (
    <span className="inline-flex flex-wrap gap-1">
      {isRefunded ? (
        <Badge>Refunded</Badge>
      ) : (
        <Badge tone={TONES[status]}>{PAYMENT_FILTERS[status].label}</Badge>
      )}
      {amountRefunded > 0 && !isRefunded && <Badge>Partly refunded</Badge>}
      {orderMissing && <Badge tone="warning">Order missing</Badge>}
      {(test || sandbox) && <Badge>Test</Badge>}
    </span>
  );
}
