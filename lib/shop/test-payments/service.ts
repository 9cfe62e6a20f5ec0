import qs from "qs";
import type Stripe from "stripe";
import type { Context } from "@/lib/cms";
import { newIntent, newSession } from "./create-objects";
import { announce, emit, findObject, newId, saveObject, type TestIntent, type TestSession } from "./objects";

class Refusal extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

async function load<Stored>(tx: Context, id: string): Promise<Stored> {
  const object = await findObject<Stored>(tx, "id", id);
  if (!object) throw new Refusal("resource_missing", `There is no ${id}.`);
  return object;
}

async function expandedSession(tx: Context, id: string): Promise<object> {
  const session = await load<TestSession>(tx, id);
  return { ...session, payment_intent: await load(tx, session.payment_intent) };
}

async function expireSession(tx: Context, id: string): Promise<TestSession> {
  const session = await load<TestSession>(tx, id);
  if (session.status !== "open") throw new Refusal("status_transition_invalid", "The Session is not open.");
  return announce(tx, "checkout.session.expired", { ...session, status: "expired" });
}

async function cancelIntent(tx: Context, id: string): Promise<TestIntent> {
  const intent = await load<TestIntent>(tx, id);
  if (intent.status !== "requires_payment_method")
    throw new Refusal("payment_intent_unexpected_state", `The payment is ${intent.status}.`);
  return announce(tx, "payment_intent.canceled", { ...intent, status: "canceled" });
}

async function newRefund(tx: Context, params: Stripe.RefundCreateParams): Promise<{ id: string }> {
  const intent = await load<TestIntent>(tx, params.payment_intent ?? "");
  const amount = Number(params.amount);
  const amount_refunded = intent.amount_refunded + amount;
  if (intent.status !== "succeeded" || amount_refunded > intent.amount)
    throw new Refusal("amount_too_large", "That is more than is left of the payment.");
  await saveObject(tx, { ...intent, amount_refunded });
  const refund = {
    id: newId("re"),
    object: "refund",
    status: "succeeded",
    amount,
    payment_intent: intent.id,
  };
  await emit(tx, "refund.created", refund);
  await emit(tx, "charge.refunded", { object: "charge", payment_intent: intent.id, amount_refunded });
  return refund;
}

const creators: Record<string, (tx: Context, params: never) => Promise<{ id: string }>> = {
  "POST /v1/checkout/sessions": newSession,
  "POST /v1/payment_intents": async (_tx, params) => newIntent(params),
  "POST /v1/refunds": newRefund,
};

const actions: Record<string, (tx: Context, id: string) => Promise<object>> = {
  "GET /v1/checkout/sessions/:id": expandedSession,
  "POST /v1/checkout/sessions/:id/expire": expireSession,
  "GET /v1/payment_intents/:id": load,
  "POST /v1/payment_intents/:id/cancel": cancelIntent,
};

async function answer(tx: Context, request: Request, body: string): Promise<object> {
  const { pathname } = new URL(request.url);
  const [id = ":id"] = /\b(cs|pi)_\w+/.exec(pathname) ?? [];
  const route = `${request.method} ${pathname.replace(id, ":id")}`;
  const [create, act] = [creators[route], actions[route]];
  if (act) return act(tx, id);
  if (!create) throw new Refusal("url_invalid", `Test payments have no ${route}.`);
  const key = request.headers.get("idempotency-key");
  const params = qs.parse(body, { arrayLimit: 1000, depth: 10 }) as never;
  return (await findObject<object>(tx, "key", key ?? "")) ?? saveObject(tx, await create(tx, params), key);
}

/** Answers the SDK as Stripe's API would, for the calls that the shop makes. It listens on no port. */
export async function answerTestCall(ctx: Context, request: Request): Promise<Response> {
  const body = await request.text();
  try {
    return Response.json(await ctx.transaction((tx) => answer(tx, request, body)));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const { code, message } = error;
    const status = code === "resource_missing" ? 404 : 400;
    return Response.json({ error: { type: "invalid_request_error", code, message } }, { status });
  }
}
