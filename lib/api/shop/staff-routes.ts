import { authorize } from "@/lib/cms";
import {
  adjustStock,
  describeSetup,
  exportOrders,
  listEvents,
  ORDER,
  orderActivity,
  PRODUCT,
  readLedger,
  readStock,
  refundOrder,
  restockOrder,
  retryEvent,
  revenueByDay,
  type LogPage,
} from "@/lib/shop";
import type { Call, Handler, Routes } from "../call";
import { csvResponse } from "../csv";
import { pageResponse } from "../page-response";
import { bodyOf, paramOf, queryOf } from "../request";
import { needs } from "../rights";
import { visitOf } from "./buyer";

const BASE = "/api/_staff/shop";

function idOf(call: Call): string {
  return paramOf(call, "id");
}

function answering(read: (call: Call) => object | Promise<object | null>): Handler {
  return async (call) => call.json({ data: await read(call) });
}

function paged(read: (call: Call, pagination: unknown) => Promise<LogPage<object>>): Handler {
  return async (call) => {
    const { items, pagination } = await read(call, queryOf(call).pagination);
    return pageResponse(call, { entries: items, pagination });
  };
}

function changingOrder(change: typeof refundOrder): Handler {
  return answering(async (call) => {
    const orders = call.var.ctx.documents(ORDER);
    // Checked first, so that a refund that was made is never answered with a refusal.
    authorize(call.var.ctx, orders.type, "findOne");
    await change(call.var.ctx, idOf(call), await bodyOf(call));
    return orders.findOne(idOf(call));
  });
}

export const shopStaffRoutes: Routes = {
  [`${BASE}/orders.csv`]: {
    GET: needs({ uid: ORDER, action: "find" }, async (call) => {
      const { columns, rows } = await exportOrders(call.var.ctx, queryOf(call));
      return csvResponse("orders.csv", columns, rows);
    }),
  },
  [`${BASE}/orders/:id/activity`]: {
    GET: needs(
      { uid: ORDER, action: "findOne" },
      answering((call) => orderActivity(call.var.ctx, idOf(call))),
    ),
  },
  [`${BASE}/orders/:id/refund`]: {
    POST: needs({ uid: ORDER, action: "update" }, changingOrder(refundOrder)),
  },
  [`${BASE}/orders/:id/restock`]: {
    POST: needs({ uid: ORDER, action: "update" }, changingOrder(restockOrder)),
  },
  [`${BASE}/products/:id/stock`]: {
    GET: needs(
      { uid: PRODUCT, action: "update" },
      answering((call) => readStock(call.var.ctx, idOf(call))),
    ),
    POST: needs(
      { uid: PRODUCT, action: "update" },
      answering(async (call) => adjustStock(call.var.ctx, idOf(call), await bodyOf(call))),
    ),
  },
  [`${BASE}/products/:id/ledger`]: {
    GET: needs(
      { uid: PRODUCT, action: "update" },
      paged((call, page) => readLedger(call.var.ctx, idOf(call), page)),
    ),
  },
  [`${BASE}/revenue`]: {
    GET: needs(
      { uid: ORDER, action: "find" },
      answering((call) => revenueByDay(call.var.ctx, queryOf(call))),
    ),
  },
  [`${BASE}/setup`]: {
    GET: needs(
      { uid: ORDER, action: "find" },
      answering((call) => describeSetup(call.var.ctx, visitOf(call))),
    ),
  },
  [`${BASE}/events`]: {
    GET: needs(
      { uid: ORDER, action: "find" },
      paged((call, page) => listEvents(call.var.ctx, page)),
    ),
  },
  [`${BASE}/events/:id/retry`]: {
    POST: needs(
      { uid: ORDER, action: "update" },
      answering((call) => retryEvent(call.var.ctx, idOf(call))),
    ),
  },
};
