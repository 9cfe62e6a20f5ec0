import type { Metadata } from "next";
import type { ReactNode } from "react";
import { listHref, loadPage, type SearchParams } from "@/components/studio/list/list-params";
import { Screen } from "@/components/studio/shell/screen";
import { PAYMENT_FILTERS, PAYMENTS_PATH } from "@/components/studio/shop/payments/payment-query";
import { PaymentTable } from "@/components/studio/shop/payments/payment-table";
import { RecordList } from "@/components/studio/shop/records/record-list";
import { parseRecordParams, recordQuery } from "@/components/studio/shop/records/record-query";
import { recordsScreen } from "../shop/screen";

export const metadata: Metadata = { title: "Payments" };

export default async function PaymentsPage(props: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const params = parseRecordParams(PAYMENT_FILTERS, await props.searchParams);
  return recordsScreen("payments", listHref(PAYMENTS_PATH, params), async (client) => {
    const { data, meta } = await loadPage(params.page, (pagination) =>
      client.collection("payments").find({ ...recordQuery(PAYMENT_FILTERS, params), pagination }),
    );
    return (
      <Screen title="Payments">
        <RecordList of="payments" statuses={PAYMENT_FILTERS} params={params} pagination={meta.pagination}>
          <PaymentTable payments={data} />
        </RecordList>
      </Screen>
    );
  });
}
