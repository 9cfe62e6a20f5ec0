import { http, HttpResponse } from "msw";
import { setupServer, type SetupServer } from "msw/node";
import qs from "qs";
import Stripe from "stripe";
import { onTestFinished } from "vitest";
import type { Dictionary } from "@/lib/cms";
import { createTestShop, type TestShop } from "./shop";

export const STRIPE_API = "https://api.stripe.com/v1";
const WEBHOOK_SECRET = "whsec_for_tests";
export const STRIPE_KEYS = { STRIPE_SECRET_KEY: "sk_test_for_tests", STRIPE_WEBHOOK_SECRET: WEBHOOK_SECRET };

type StripeObject = Dictionary & { id: string };

export interface StripeEvent {
  id: string;
  type: string;
  data: { object: object };
}

/** Stripe's API as msw plays it. It sends no event by itself. */
export interface MockStripe {
  server: SetupServer;
  /** What the SDK has sent, such as `POST /refunds`. */
  calls: { route: string; params: Dictionary; key: string | null }[];
  objects: Map<string, StripeObject>;
  /** Changes an object as something at Stripe would, and answers a copy. */
  change(id: string, changes?: object): StripeObject;
  /** The buyer finishes a Session. Its intent's id is the Session's, with `pi` for `cs`. */
  complete(sessionId: string, changes?: object): StripeObject;
}

export interface StripeShop extends TestShop {
  stripe: MockStripe;
  /** Signs an event, posts it, and answers the status. */
  deliver(event: StripeEvent): Promise<number>;
}

export function eventOf(type: string, object: object): StripeEvent {
  return { id: `evt_${crypto.randomUUID()}`, type, data: { object } };
}

export function signed(payload: string, options: { secret?: string; timestamp?: number } = {}): RequestInit {
  const signature = Stripe.webhooks.generateTestHeaderString({ payload, secret: WEBHOOK_SECRET, ...options });
  return { method: "POST", body: payload, headers: { "Stripe-Signature": signature } };
}

export function stripeError(status: number, error: object = {}): Response {
  const type = status >= 500 ? "api_error" : "invalid_request_error";
  return HttpResponse.json({ error: { type, message: "No.", ...error } }, { status });
}

function created(path: string, params: Dictionary, serial: number): StripeObject {
  const { metadata, currency, payment_intent } = params;
  const amount = Number(params.amount);
  if (path === "/refunds") return { id: `re_${serial}`, status: "succeeded", amount, payment_intent };
  if (path === "/payment_intents")
    return {
      id: `pi_${serial}`,
      status: "requires_payment_method",
      client_secret: "secret",
      amount,
      currency,
      metadata,
    };
  const lines = params.line_items as {
    quantity: number;
    price_data: { unit_amount: number; currency: string };
  }[];
  const total = lines.reduce((sum, line) => sum + line.quantity * line.price_data.unit_amount, 0);
  return {
    ...{ id: `cs_${serial}`, status: "open", payment_status: "unpaid", metadata, client_secret: "secret" },
    ...{
      amount_total: total,
      currency: lines[0]?.price_data.currency,
      url: "https://checkout.stripe.com/pay",
    },
  };
}

function mockStripe(): MockStripe {
  const calls: MockStripe["calls"] = [];
  const objects: MockStripe["objects"] = new Map();
  const byKey = new Map<string | null, StripeObject>();
  const change: MockStripe["change"] = (id, changes) => ({
    ...Object.assign(objects.get(id) ?? { id }, changes),
  });

  function answer(path: string, { params, key }: (typeof calls)[number]): Response {
    const [, id, action] = /\/((?:cs|pi)_\w+)\/?(\w*)$/.exec(path) ?? [];
    if (!id) {
      const object = byKey.get(key) ?? created(path, params, objects.size + 1);
      byKey.set(key, object);
      objects.set(object.id, object);
      return HttpResponse.json(object);
    }
    const object = objects.get(id);
    if (!object) return stripeError(404, { code: "resource_missing" });
    if (!action) return HttpResponse.json(object);
    if (object.status !== "open" && object.status !== "requires_payment_method") return stripeError(400);
    return HttpResponse.json(change(id, { status: action === "expire" ? "expired" : "canceled" }));
  }

  const server = setupServer(
    http.all(`${STRIPE_API}/*`, async ({ request }) => {
      const path = new URL(request.url).pathname.slice("/v1".length);
      const params = qs.parse(await request.text());
      const call = {
        route: `${request.method} ${path}`,
        params,
        key: request.headers.get("idempotency-key"),
      };
      calls.push(call);
      return answer(path, call);
    }),
  );
  server.listen({ onUnhandledRequest: "error" });
  onTestFinished(() => server.close());
  const complete: MockStripe["complete"] = (id, changes) =>
    change(id, {
      status: "complete",
      payment_status: "paid",
      payment_intent: id.replace("cs", "pi"),
      ...changes,
    });
  return { server, calls, objects, change, complete };
}

/** A shop with a Stripe key, whose SDK talks to msw. */
export async function createStripeShop(
  options: Parameters<typeof createTestShop>[0] = {},
): Promise<StripeShop> {
  const stripe = mockStripe();
  const site = await createTestShop({ ...options, settings: { ...STRIPE_KEYS, ...options.settings } });
  return {
    ...site,
    stripe,
    deliver: async (event) => (await site.postWebhook(signed(JSON.stringify(event)))).status,
  };
}

/** Checks out and pays, and answers the Session's id. */
export async function buy(
  site: StripeShop,
  quantities: Record<string, number>,
  browser = site.browser(),
  changes: object = {},
): Promise<string> {
  const id = await browser.checkOut(quantities);
  const status = await site.deliver(eventOf("checkout.session.completed", site.stripe.complete(id, changes)));
  if (status !== 200) throw new Error(`The webhook answered ${status}.`);
  return id;
}
