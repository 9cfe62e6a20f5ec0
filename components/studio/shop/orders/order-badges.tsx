import type { ReactNode } from "react";
import { Badge, type Tone } from "@/components/ui/badge";
import type { Order, OrderStatus } from "@/lib/client";

const STATUSES: Record<OrderStatus, { label: string; tone: Tone }> = {
  pending: { label: "Pending", tone: "warning" },
  paid: { label: "Paid", tone: "accent" },
  fulfilled: { label: "Fulfilled", tone: "success" },
  canceled: { label: "Canceled", tone: "neutral" },
  refunded: { label: "Refunded", tone: "neutral" },
};

export function OrderBadges({ order }: { order: Order }): ReactNode {
  const { status, awaitingBank, amountRefunded, needsAttention, test, sandbox } = order;
  const { label, tone } = STATUSES[status];
  return (
    <span className="inline-flex flex-wrap gap-1">
      <Badge tone={tone}>{status === "pending" && awaitingBank ? "Waiting for bank" : label}</Badge>
      {amountRefunded > 0 && status !== "refunded" && <Badge>Partly refunded</Badge>}
      {needsAttention && <Badge tone="danger">Needs attention</Badge>}
      {(test || sandbox) && <Badge>Test</Badge>}
    </span>
  );
}
