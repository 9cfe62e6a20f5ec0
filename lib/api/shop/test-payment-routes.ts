import { findTestPayment, submitTestPayment, TEST_PAGE_PATH, type TestForm } from "@/lib/shop";
import type { Call, Routes } from "../call";
import { paramOf, textOf } from "../request";
import { allNeed } from "../rights";
import { visitOf } from "./buyer";
import { testPaymentPage } from "./test-payment-page";

const HEADERS = {
  "Cache-Control": "no-store",
  "Content-Security-Policy":
    "default-src 'none'; style-src 'unsafe-inline'; img-src 'self'; base-uri 'none'; frame-ancestors 'none'",
};

async function show(call: Call, form: TestForm = {}, fault?: string): Promise<Response> {
  const payment = await findTestPayment(call.var.ctx, paramOf(call, "id"), visitOf(call));
  return call.html(testPaymentPage(payment, form, fault), 200, HEADERS);
}

/** What stands in for Stripe's page. A payment's id is its only key, as it is there. */
export const testPaymentRoutes: Routes = allNeed("public", {
  [`${TEST_PAGE_PATH}/:id`]: {
    GET: (call) => show(call),
    async POST(call) {
      const [id, visit] = [paramOf(call, "id"), visitOf(call)];
      const fields = [...new URLSearchParams(await textOf(call))];
      const form = Object.fromEntries(
        fields.map(([name, value]) => [name, value.replaceAll("\0", "").trim()]),
      );
      const fault = await submitTestPayment(call.var.ctx, id, form, visit);
      if (fault) return show(call, form, fault);
      const { session } = await findTestPayment(call.var.ctx, id, visit);
      return call.redirect(session?.status === "complete" ? session.success_url : call.req.path, 303);
    },
  },
});
