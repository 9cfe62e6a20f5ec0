import { pathOf } from "../document";
import { queryString } from "../query-string";
import { dataOf, orNull, type Send } from "../transport";
import type * as Shop from "./shop-types";
import type { ListQuery, Page } from "./untyped";

type Paged = Pick<ListQuery, "pagination">;

/** What buyers do. A cookie that the API sets tells one browser from another. */
export interface ShopClient {
  info(): Promise<Shop.ShopInfo>;
  /** Holds nothing, and refuses no item: it reports. */
  quote(items: Shop.CartItem[]): Promise<Shop.Quote>;
  /** Fails with 400 for a bad cart, 409 when sold out, and 503 when the shop or Stripe cannot take it. */
  createSession(request: Shop.CheckoutRequest): Promise<Shop.CheckoutSession>;
  /** Closes the checkout that `/cart?checkout=` names, or else this browser's, and frees its units. */
  abandon(checkout?: string): Promise<void>;
  /** Null for an unknown Session. While no event has come, it asks Stripe. */
  order(sessionId: string): Promise<Shop.BuyerOrder | null>;
  /** Mails the links to the articles bought with this address. It never says whether there are any. */
  sendLinks(email: string): Promise<void>;
}

/** What the studio does besides reading `orders`, `payments` and `products` as collections. */
export interface ShopStaffClient {
  activity(orderId: string): Promise<Shop.OrderActivity>;
  fulfil(orderId: string): Promise<Shop.Order>;
  refund(orderId: string, request?: Shop.RefundRequest): Promise<Shop.Order>;
  /** Puts back some of an order's units, or all. */
  restock(orderId: string, items?: Shop.CartItem[]): Promise<Shop.Order>;
  /** Clears `needsAttention`. */
  resolve(orderId: string): Promise<Shop.Order>;
  /** The path of a CSV file of every order that matches. */
  exportPath(query?: Pick<ListQuery, "filters" | "sort" | "_q">): string;
  stock(productId: string): Promise<Shop.StockLevel>;
  /** Newest first. */
  ledger(productId: string, query?: Paged): Promise<Page<Shop.StockMovement>>;
  /** Adds units, or with a negative `change` takes some away. */
  adjustStock(productId: string, adjustment: { change: number; note?: string }): Promise<Shop.StockLevel>;
  /** By default 30 days, in UTC. */
  revenue(query?: { days?: number; timeZone?: string }): Promise<Shop.Revenue>;
  setup(): Promise<Shop.ShopSetup>;
  /** Newest first. */
  events(query?: Paged): Promise<Page<Shop.StripeEventRecord>>;
  /** Answers the event as it now stands, failed or not. */
  retryEvent(eventId: string): Promise<Shop.StripeEventRecord>;
}

export function createShopClient(send: Send): ShopClient {
  return {
    info: () => dataOf(send("GET", "/checkout/info")),
    quote: (items) => dataOf(send("POST", "/checkout/quote", { body: { items } })),
    createSession: (body) => send("POST", "/checkout/create-session", { body }),
    abandon: (checkout) => send("POST", "/checkout/abandon", { body: { checkout } }),
    order: (session_id) => orNull(dataOf(send("GET", "/checkout/order", { query: { session_id } }))),
    sendLinks: (email) => send("POST", "/checkout/send-links", { body: { email } }),
  };
}

export function createShopStaffClient(send: Send): ShopStaffClient {
  const at = (list: string, id: string, action: string): string =>
    `${pathOf(`/_staff/shop/${list}`, id)}/${action}`;
  const edit = (orderId: string, data: object): Promise<Shop.Order> =>
    dataOf(send("PUT", pathOf("/orders", orderId), { body: { data } }));
  return {
    activity: (id) => dataOf(send("GET", at("orders", id, "activity"))),
    fulfil: (id) => edit(id, { status: "fulfilled" }),
    refund: (id, body = {}) => dataOf(send("POST", at("orders", id, "refund"), { body })),
    restock: (id, items) => dataOf(send("POST", at("orders", id, "restock"), { body: { items } })),
    resolve: (id) => edit(id, { needsAttention: false }),
    exportPath: (query) => `/api/_staff/shop/orders.csv${queryString(query)}`,
    stock: (id) => dataOf(send("GET", at("products", id, "stock"))),
    ledger: (id, query) => send("GET", at("products", id, "ledger"), { query }),
    adjustStock: (id, body) => dataOf(send("POST", at("products", id, "stock"), { body })),
    revenue: (query) => dataOf(send("GET", "/_staff/shop/revenue", { query })),
    setup: () => dataOf(send("GET", "/_staff/shop/setup")),
    events: (query) => send("GET", "/_staff/shop/events", { query }),
    retryEvent: (id) => dataOf(send("POST", at("events", id, "retry"))),
  };
}
