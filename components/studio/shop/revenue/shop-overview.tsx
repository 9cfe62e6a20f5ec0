import type { ReactNode } from "react";
import type { Client, StaffSession } from "@/lib/client";
import { STATUS_FILTERS, type StatusFilter } from "../orders/order-query";
import { RevenueCard } from "./revenue-card";

/** The shop's part of Home, for those who see orders. A site that sells nothing does not get it. */
export async function ShopOverview({
  client,
  session,
}: {
  client: Client;
  session: StaffSession;
}): Promise<ReactNode> {
  if (!session.rights.orders?.find) return null;
  const count = (status?: StatusFilter) =>
    client.collection("orders").count({ filters: status && STATUS_FILTERS[status].filters });
  const [products, all, unfulfilled, attention] = await Promise.all([
    session.rights.products?.find ? client.collection("products").count() : 0,
    count(),
    count("unfulfilled"),
    count("attention"),
  ]);
  return products + all > 0 && <RevenueCard backlog={{ unfulfilled, attention }} />;
}
