import { may, type Context } from "@/lib/cms";
import { requireRight } from "../acting";
import { toMajor } from "../money";
import { ORDER } from "../schemas";
import { canMove, isPaid } from "./moves";
import { loadOrder } from "./order";
import { refundObstacle } from "./refund-order";
import { restockableOf } from "./restock";
import { timelineOf } from "./timeline";

/** What has happened to an order, and what the caller can do with it now. */
export async function orderActivity(ctx: Context, orderId: string): Promise<object> {
  requireRight(ctx, ORDER, "findOne");
  const order = await loadOrder(ctx, orderId);
  const restockable = await restockableOf(ctx, order);
  const mayEdit = may(ctx, ctx.documents(ORDER).type, "update");
  return {
    timeline: await timelineOf(ctx, order),
    refundable: isPaid(order) ? toMajor(order.total - order.amountRefunded, order.currency) : 0,
    restockable,
    can: {
      fulfil: mayEdit && canMove(order, "fulfil"),
      refund: mayEdit && !refundObstacle(ctx, order),
      restock: mayEdit && restockable.length > 0,
    },
  };
}
