"use client";

import { useOptimistic, useState, type ReactNode } from "react";
import { LuArrowLeft, LuPackageCheck } from "react-icons/lu";
import { Button } from "@/components/ui/button";
import { Link } from "@/components/ui/link";
import type { Order, OrderActivity } from "@/lib/client";
import { api } from "../../api";
import { OrderBadges } from "../orders/order-badges";
import { ORDERS_PATH } from "../orders/order-query";
import { useChange } from "../../use-change";
import { AttentionNotice } from "./attention-notice";
import { CustomerCard, ItemsCard, PaymentCard } from "./order-cards";
import { OrderNote } from "./order-note";
import { RefundDialog } from "./refund-dialog";
import { RestockDialog } from "./restock-dialog";
import { Timeline } from "./timeline";

interface OrderScreenProps {
  order: Order;
  activity: OrderActivity;
  mayEdit: boolean;
}

export function OrderScreen({ order: stored, activity, mayEdit }: OrderScreenProps): ReactNode {
  const [order, expectChange] = useOptimistic(stored, (now, change: Partial<Order>) => ({
    ...now,
    ...change,
  }));
  const [dialog, setDialog] = useState<"refund" | "restock" | null>(null);
  const change = useChange();
  const { documentId, reference } = order;

  const fulfil = () =>
    change({
      optimistically: () => expectChange({ status: "fulfilled" }),
      send: () => api.shopStaff.fulfil(documentId),
      done: `Order ${reference} fulfilled.`,
      failed: `Order ${reference} could not be fulfilled.`,
    });
  const resolve = () =>
    change({
      optimistically: () => expectChange({ needsAttention: false }),
      send: () => api.shopStaff.resolve(documentId),
      done: `Order ${reference} marked as resolved.`,
      failed: `Order ${reference} could not be marked as resolved.`,
    });
  const dialogProps = { order, activity, onClose: () => setDialog(null) };

  return (
    <div className="@container mx-auto max-w-6xl space-y-4 px-4 pt-4 pb-24 md:px-8 md:pt-6">
      <div>
        <Link
          href={ORDERS_PATH}
          className="inline-flex items-center gap-1 py-1 text-sm text-muted hover:text-ink"
        >
          <LuArrowLeft aria-hidden /> Orders
        </Link>
        <div className="flex min-h-9 flex-wrap items-center gap-x-3 gap-y-2">
          <h1 className="text-2xl font-semibold tracking-tight">{`Order ${reference}`}</h1>
          <OrderBadges order={order} />
          <div
            data-commands
            className="flex grow gap-2 empty:hidden @max-xl:w-full @max-xl:*:grow @xl:justify-end"
          >
            {activity.can.restock && <Button onClick={() => setDialog("restock")}>Restock</Button>}
            {activity.can.refund && <Button onClick={() => setDialog("refund")}>Refund</Button>}
            {activity.can.fulfil && order.status === "paid" && (
              <Button variant="primary" icon={LuPackageCheck} onClick={fulfil}>
                Mark as fulfilled
              </Button>
            )}
          </div>
        </div>
      </div>
      {order.needsAttention && (
        <AttentionNotice flags={order.flags} onResolve={mayEdit ? resolve : undefined} />
      )}
      <div className="grid grid-cols-1 items-start gap-4 @3xl:grid-cols-[minmax(0,1fr)_19rem] @3xl:grid-rows-[auto_1fr]">
        <ItemsCard order={order} />
        <div className="space-y-4 @3xl:row-span-2">
          <CustomerCard order={order} />
          <PaymentCard order={order} stripeUrl={activity.stripeUrl} />
          <OrderNote order={order} readOnly={!mayEdit} />
        </div>
        <Timeline entries={activity.timeline} />
      </div>
      {dialog === "refund" && <RefundDialog {...dialogProps} />}
      {dialog === "restock" && <RestockDialog {...dialogProps} />}
    </div>
  );
}
