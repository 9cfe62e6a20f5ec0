import type { Context } from "@/lib/cms";
import { findShop, receiveEvent } from "@/lib/shop";
import type { Call, Routes } from "../call";
import { errorResponse } from "../error-response";
import { textOf } from "../request";
import { checkoutRoutes } from "./checkout-routes";
import { shopStaffRoutes } from "./staff-routes";
import { testPaymentRoutes } from "./test-payment-routes";

export { withPass } from "./buyer";

export function shopRoutes(ctx: Context, publicUrl: string): Routes {
  return findShop(ctx) ? { ...checkoutRoutes(publicUrl), ...shopStaffRoutes, ...testPaymentRoutes } : {};
}

/** 400 for a bad signature, and 500 for a failure of ours, which makes Stripe send the event again. */
export async function answerStripe(ctx: Context, call: Call): Promise<Response> {
  try {
    await receiveEvent(ctx, await textOf(call), call.req.header("stripe-signature"));
    return Response.json({ received: true });
  } catch (error) {
    return errorResponse(error);
  }
}
