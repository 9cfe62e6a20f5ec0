import type { ReactNode } from "react";
import { OrderScreen, UnknownOrder } from "@/components/shop/order/order-screen";
import { paths } from "@/components/site/paths";
import { setPageStatus } from "@/lib/runtime";
import { unlistedMetadata } from "../../_lib/metadata";
import { readParameter, type QueryProps } from "../../_lib/request";
import { siteMetadata } from "../../_lib/route";
import { siteClient } from "../../_lib/site";

export const generateMetadata = siteMetadata(() => unlistedMetadata("Your order", paths.order));

export default async function OrderPage(props: QueryProps): Promise<ReactNode> {
  const { shop } = siteClient();
  const sessionId = await readParameter(props, "session_id");
  // Someone who has just paid must not meet an error page: the browser asks again.
  const order = sessionId ? await shop.order(sessionId).catch(() => undefined) : null;
  if (order !== null) return <OrderScreen sessionId={sessionId} first={order} />;
  setPageStatus(404);
  return <UnknownOrder />;
}
