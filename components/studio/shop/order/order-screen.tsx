"use client";

import { useOptimistic, useState, type ReactNode } from "react";
import { LuPackageCheck } from "react-icons/lu";
import { Button } from "@/components/ui/button";
import type { Order, OrderActivity } from "@/lib/client";
import { api } from "../../api";
import { useChange } from "../../use-change";
import { OrderBadges } from "../orders/order-badges";
import { ORDERS_PATH } from "../orders/order-query";
import { CustomerCard } from "../records/record-cards";
import { RecordScreen } from "../records/record-screen";
import { AttentionNotice } from "./attention-notice";
import { ItemsCard, OrderPaymentCard } from "./order-cards";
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
    <RecordScreen
      list={{ href: ORDERS_PATH, label: "Orders" }}
      title={`Order ${reference}`}
      badges={<OrderBadges order={order} />}
      actions={
        <>
          {activity.can.restock && <Button onClick={() => setDialog("restock")}>Restock</Button>}
          {activity.can.refund && <Button onClick={() => setDialog("refund")}>Refund</Button>}
          {activity.can.fulfil && order.status === "paid" && (
            <Button variant="primary" icon={LuPackageCheck} onClick={fulfil}>
              Mark as fulfilled
            </Button>
          )}
        </>
      }
    >
      {order.needsAttention && (
        <AttentionNotice flags={order.flags} onResolve={mayEdit ? resolve : undefined} />
      )}
      <div className="grid grid-cols-1 items-start gap-4 @3xl:grid-cols-[minmax(0,1fr)_19rem] @3xl:grid-rows-[auto_1fr]">
        <ItemsCard order={order} />
        <div className="space-y-4 @3xl:row-span-2">
          <CustomerCard of={order} />
          <OrderPaymentCard order={order} />
          <OrderNote order={order} readOnly={!mayEdit} />
        </div>
        <Timeline entries={activity.timeline} />
      </div>
      {dialog === "refund" && <RefundDialog {...dialogProps} />}
      {dialog === "restock" && <RestockDialog {...dialogProps} />}
    </RecordScreen>
  );
}
