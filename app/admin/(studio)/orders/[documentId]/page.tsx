import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { LiveRefresh } from "@/components/studio/live/live-refresh";
import { OrderScreen } from "@/components/studio/shop/order/order-screen";
import { orderPath } from "@/components/studio/shop/orders/order-query";
import { recordsScreen } from "../../shop/screen";

export const metadata: Metadata = { title: "Order" };

export default async function OrderPage(props: {
  params: Promise<{ documentId: string }>;
}): Promise<ReactNode> {
  const { documentId } = await props.params;
  return recordsScreen("orders", orderPath({ documentId }), async (client, { rights }) => {
    const { data } = await client
      .collection("orders")
      .find({ filters: { documentId: { $eq: documentId } }, withEditorial: true });
    const order = data[0] ?? notFound();
    const activity = await client.shopStaff.activity(documentId);
    return (
      <>
        <LiveRefresh />
        <OrderScreen
          key={documentId}
          order={order}
          activity={activity}
          mayEdit={Boolean(rights.orders?.update)}
        />
      </>
    );
  });
}
