import type { ParameterObject } from "openapi3-ts/oas31";
import { buyerStates, findShop, MAX_LINES, MAX_QUANTITY } from "@/lib/shop";
import { boolean, choiceOf, integer, listOf, object, orNull, text, type Schema } from "./json-schema";
import { jsonBody, type Operation } from "./operation";
import type { Scope } from "./scope";

const amount: Schema = { type: "number", description: "In major units." };
const email: Schema = { type: "string", format: "email" };
const quantity: Schema = { type: "integer", minimum: 1, maximum: MAX_QUANTITY };
const items: Schema = { ...listOf(object({ documentId: text, quantity })), maxItems: MAX_LINES };
const cart = { items, customerEmail: email };

const item = {
  documentId: text,
  kind: choiceOf(["product", "article"]),
  name: text,
  slug: orNull(text),
  sku: orNull(text),
  price: amount,
  quantity: integer,
  physical: boolean,
};

const info = object({
  open: boolean,
  test: boolean,
  currency: text,
  decimals: integer,
  checkout: choiceOf(["hosted", "embedded"]),
  publishableKey: orNull(text),
  shippingRates: listOf(object({ name: text, amount })),
});

const image = orNull(object({ url: text, alternativeText: orNull(text) }));
const quote = object({
  lines: listOf(object({ ...item, image, available: orNull(integer) })),
  unavailable: listOf(text),
  subtotal: amount,
  shop: info,
});

const order = object({
  reference: text,
  state: choiceOf(buyerStates),
  placed: boolean,
  items: listOf(object({ ...item, readUrl: orNull(text) })),
  currency: text,
  subtotal: amount,
  discount: amount,
  shipping: amount,
  tax: amount,
  total: amount,
  amountRefunded: amount,
  customerEmail: orNull(text),
  shippingAddress: orNull({ type: "object", additionalProperties: orNull(text) }),
  test: boolean,
});

const sessionId: ParameterObject = { name: "session_id", in: "query", required: true, schema: text };

const operations: Operation[] = [
  {
    route: "GET /checkout/info",
    id: "info",
    summary: "Say whether the shop is open, and in what currency",
    answer: object({ data: info }),
  },
  {
    route: "POST /checkout/quote",
    id: "quote",
    summary: "Give a cart's prices and stock, holding nothing",
    body: jsonBody(object({ items })),
    answer: object({ data: quote }),
  },
  {
    route: "POST /checkout/create-session",
    id: "createSession",
    summary: "Hold a cart's stock and start a Stripe Checkout Session; 409 when sold out",
    body: jsonBody(object(cart, ["items"])),
    answer: object({ sessionId: text, url: text, clientSecret: text }, ["sessionId"]),
  },
  {
    route: "POST /payments/create-intent",
    id: "createIntent",
    summary: "Hold a cart's stock and start a PaymentIntent; 409 when sold out",
    body: jsonBody(object({ ...cart, shippingRate: text }, ["items"])),
    answer: object({ clientSecret: text, paymentIntentId: text }),
  },
  {
    route: "POST /checkout/abandon",
    id: "abandon",
    summary: "Close an open checkout and free its stock",
    body: jsonBody(object({ checkout: text }, []), { required: false }),
  },
  {
    route: "GET /checkout/order",
    id: "order",
    summary: "Give the state of a Session's order",
    parameters: [sessionId],
    answer: object({ data: order }),
  },
  {
    route: "POST /checkout/send-links",
    id: "sendLinks",
    summary: "Mail a buyer the links to their paid articles",
    body: jsonBody(object({ email })),
  },
];

/** What a front end calls. The webhook is Stripe's, and a mailed link is a browser's. */
export function shopOperations({ ctx }: Scope): Operation[] {
  return findShop(ctx) ? operations : [];
}
