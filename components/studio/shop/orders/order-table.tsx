import clsx from "clsx";
import type { ReactNode } from "react";
import { formatMoney } from "@/components/shop/money";
import { Link } from "@/components/ui/link";
import { Row, Table } from "@/components/ui/table";
import { Time } from "@/components/ui/time";
import type { Order } from "@/lib/client";
import { OrderBadges } from "./order-badges";
import { orderPath } from "./order-query";

const HEAD = (
  <>
    <th>Order</th>
    <th className="w-56 @max-4xl:hidden">Customer</th>
    <th className="w-48 @max-xl:hidden">Status</th>
    <th className="w-32 @max-xl:hidden">Date</th>
    <th className="w-26 text-right">Total</th>
  </>
);

function OrderRow({ order }: { order: Order }): ReactNode {
  const time = <Time value={order.createdAt} recent />;
  return (
    <Row>
      <td className="relative">
        <Link href={orderPath(order)} className="font-medium tabular-nums after:absolute after:inset-0">
          {order.reference}
        </Link>
        <p className="truncate text-xs/5 text-muted">{order.summary}</p>
        <p className="truncate text-xs/5 text-muted @4xl:hidden">{order.customerEmail}</p>
        <p className="mt-1 flex flex-wrap items-center gap-x-2 gap-y-1 text-xs text-muted @xl:hidden">
          <OrderBadges order={order} /> {time}
        </p>
      </td>
      <td className="@max-4xl:hidden">
        <p className="truncate">{order.customerName}</p>
        <p className={clsx("truncate", order.customerName && "text-xs/5 text-muted")}>
          {order.customerEmail}
        </p>
      </td>
      <td className="@max-xl:hidden">
        <OrderBadges order={order} />
      </td>
      <td className="truncate text-muted @max-xl:hidden">{time}</td>
      <td className={clsx("text-right wrap-anywhere tabular-nums", !order.completedAt && "text-muted")}>
        {formatMoney(order.total, order.currency)}
      </td>
    </Row>
  );
}

export function OrderTable({ orders }: { orders: Order[] }): ReactNode {
  return (
    <Table label="Orders" head={HEAD}>
      {orders.map((order) => (
        <OrderRow key={order.documentId} order={order} />
      ))}
    </Table>
  );
}
