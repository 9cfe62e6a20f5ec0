import type { Metadata } from "next";
import type { ReactNode } from "react";
import { LuDownload } from "react-icons/lu";
import { listHref, loadPage, type SearchParams } from "@/components/studio/list/list-params";
import { Screen } from "@/components/studio/shell/screen";
import { ORDERS_PATH, STATUS_FILTERS } from "@/components/studio/shop/orders/order-query";
import { OrderTable } from "@/components/studio/shop/orders/order-table";
import { RecordList } from "@/components/studio/shop/records/record-list";
import { parseRecordParams, recordQuery } from "@/components/studio/shop/records/record-query";
import { buttonClass } from "@/components/ui/button";
import { recordsScreen } from "../shop/screen";

export const metadata: Metadata = { title: "Orders" };

export default async function OrdersPage(props: { searchParams: Promise<SearchParams> }): Promise<ReactNode> {
  const params = parseRecordParams(STATUS_FILTERS, await props.searchParams);
  const query = recordQuery(STATUS_FILTERS, params);
  return recordsScreen("orders", listHref(ORDERS_PATH, params), async (client) => {
    const page = await loadPage(params.page, (pagination) =>
      client.collection("orders").find({ ...query, pagination }),
    );
    const exportLink = page.data.length > 0 && (
      <a href={client.shopStaff.exportPath(query)} download className={buttonClass()}>
        <LuDownload aria-hidden className="size-4" /> Export CSV
      </a>
    );
    return (
      <Screen title="Orders" action={exportLink}>
        <RecordList of="orders" statuses={STATUS_FILTERS} params={params} pagination={page.meta.pagination}>
          <OrderTable orders={page.data} />
        </RecordList>
      </Screen>
    );
  });
}
