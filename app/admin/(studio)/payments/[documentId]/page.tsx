import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { LiveRefresh } from "@/components/studio/live/live-refresh";
import { paymentPath } from "@/components/studio/shop/payments/payment-query";
import { PaymentScreen } from "@/components/studio/shop/payments/payment-screen";
import { recordsScreen } from "../../shop/screen";

export const metadata: Metadata = { title: "Payment" };

const withId = (documentId: string) => ({ filters: { documentId: { $eq: documentId } } });

export default async function PaymentPage(props: {
  params: Promise<{ documentId: string }>;
}): Promise<ReactNode> {
  const { documentId } = await props.params;
  return recordsScreen("payments", paymentPath({ documentId }), async (client, { rights }) => {
    const payment = (await client.collection("payments").find(withId(documentId))).data[0] ?? notFound();
    const orders = rights.orders?.find
      ? await client.collection("orders").find(withId(payment.metadata.orderId))
      : undefined;
    return (
      <>
        <LiveRefresh />
        <PaymentScreen payment={payment} order={orders?.data[0]} />
      </>
    );
  });
}
