import { dependOn, SITE_TAG } from "@/lib/cms";
import {
  abandonCheckout,
  followReadLink,
  orderForBuyer,
  quoteCart,
  sendReadLinks,
  shopInfo,
  startIntent,
  startSession,
} from "@/lib/shop";
import type { Handler, Routes } from "../call";
import { bodyOf, paramOf } from "../request";
import { allNeed } from "../rights";
import { recogniseBuyer, visitOf } from "./buyer";

/** Open to everyone. An order is reached only through a secret that its buyer holds. */
export function checkoutRoutes(publicUrl: string): Routes {
  const starting =
    (start: typeof startSession): Handler =>
    async (call) =>
      call.json(await start(call.var.ctx, await bodyOf(call), recogniseBuyer(call, publicUrl)));

  return allNeed("public", {
    "/api/checkout/info": {
      async GET(call) {
        // Asked by a page, it is settings alone. From outside, it also depends on the way the request came.
        if (call.env.address === undefined) dependOn(SITE_TAG);
        return call.json({ data: shopInfo(call.var.ctx, visitOf(call)) });
      },
    },
    "/api/checkout/quote": {
      POST: async (call) =>
        call.json({ data: await quoteCart(call.var.ctx, await bodyOf(call), visitOf(call)) }),
    },
    "/api/checkout/create-session": { POST: starting(startSession) },
    "/api/payments/create-intent": { POST: starting(startIntent) },
    "/api/checkout/abandon": {
      async POST(call) {
        await abandonCheckout(call.var.ctx, await bodyOf(call));
        return call.body(null, 204);
      },
    },
    "/api/checkout/order": {
      GET: async (call) =>
        call.json({ data: await orderForBuyer(call.var.ctx, call.req.query("session_id") ?? "") }),
    },
    "/api/checkout/read/:documentId": {
      async GET(call) {
        const link = { articleId: paramOf(call, "documentId"), key: call.req.query("key") ?? "" };
        const { browser } = recogniseBuyer(call, publicUrl);
        return call.redirect(await followReadLink(call.var.ctx, link, browser), 303);
      },
    },
    "/api/checkout/send-links": {
      async POST(call) {
        await sendReadLinks(call.var.ctx, await bodyOf(call), visitOf(call));
        return call.body(null, 204);
      },
    },
  });
}
