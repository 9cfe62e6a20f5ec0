import type { Metadata } from "next";
import type { ReactNode } from "react";
import { LuDownload } from "react-icons/lu";
import { listHref, loadPage, type SearchParams } from "@/components/studio/list/list-params";
import { Screen } from "@/components/studio/shell/screen";
import { OrderList } from "@/components/studio/shop/orders/order-list";
import { orderQuery, ORDERS_PATH, parseOrderParams } from "@/components/studio/shop/orders/order-query";
import { buttonClass } from "@/components/ui/button";
import { ordersScreen } from "../shop/screen";

export const metadata: Metadata = { title: "Orders" };

export default async function OrdersPage(props: { searchParams: Promise<SearchParams> }): Promise<ReactNode> {
  const params = parseOrderParams(await props.searchParams);
  const query = orderQuery(params);
  return ordersScreen(listHref(ORDERS_PATH, params), async (client) => {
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
        <OrderList params={params} page={page} />
      </Screen>
    );
  });
}
