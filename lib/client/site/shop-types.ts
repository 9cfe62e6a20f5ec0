import type { ActorRef } from "../answers";
import type { Entry, MediaFile } from "./content";

// Every amount here is a decimal in major units, and every currency a lower-case ISO code.

export interface Product extends Entry {
  /** A draft may lack a name, a slug and a price. */
  name: string | null;
  slug: string | null;
  /** Markdown. */
  description: string | null;
  price: number | null;
  sku: string | null;
  /** Units on hand, held ones included; null is unlimited. A quote says how many can be bought. */
  inventory: number | null;
  /** Checkout asks where to ship it. */
  physical: boolean;
  sample: boolean;
  image?: MediaFile | null;
}

export interface CartItem {
  /** Of a product or a paid article. */
  documentId: string;
  quantity: number;
}

/** An order's own copy of what was bought. */
export interface OrderItem extends CartItem {
  kind: "product" | "article";
  name: string;
  slug: string | null;
  sku: string | null;
  price: number;
  physical: boolean;
}

export interface ShippingAddress {
  name: string | null;
  line1: string | null;
  line2: string | null;
  city: string | null;
  state: string | null;
  postal_code: string | null;
  country: string | null;
}

export type OrderStatus = "pending" | "paid" | "fulfilled" | "canceled" | "refunded";
export type OrderFlag =
  "amount-mismatch" | "late-payment" | "out-of-stock" | "product-purged" | "dispute" | "refund-failed";

interface Totals {
  currency: string;
  subtotal: number;
  discount: number;
  shipping: number;
  tax: number;
  /** Once paid, what was really charged. */
  total: number;
  amountRefunded: number;
}

export interface Order extends Entry, Totals {
  /** What people call it, such as `7K3Q-9DMX`. */
  reference: string;
  status: OrderStatus;
  items: OrderItem[];
  /** The items in one line. */
  summary: string;
  customerEmail: string | null;
  customerName: string | null;
  shippingAddress: ShippingAddress | null;
  stripeSessionId: string | null;
  stripePaymentIntentId: string | null;
  /** Pending, with a delayed payment on its way. */
  awaitingBank: boolean;
  hasProducts: boolean;
  cancelReason: "expired" | "abandoned" | "replaced" | "payment-failed" | "not-started" | null;
  /** The timeline explains each. They stay when `needsAttention` is cleared. */
  flags: OrderFlag[];
  needsAttention: boolean;
  /** Stripe's word for a dispute's state, such as `needs_response` or `lost`. */
  disputeStatus: string | null;
  /** For staff only. */
  note: string | null;
  /** Paid through Masthead's own test payments. */
  test: boolean;
  /** Paid through Stripe with a test key. */
  sandbox: boolean;
  completedAt: string | null;
  fulfilledAt: string | null;
}

export interface Payment extends Entry {
  stripePaymentIntentId: string | null;
  amount: number;
  currency: string;
  status: "pending" | "succeeded" | "failed" | "canceled";
  customerEmail: string | null;
  amountRefunded: number;
  disputeStatus: string | null;
  /** Its order is not in the database, so `metadata` holds what Stripe said of the buyer. */
  orderMissing: boolean;
  /** These two mean what they do on an order. */
  test: boolean;
  sandbox: boolean;
  metadata: {
    orderId: string;
    stripeSessionId?: string;
    customerName?: string;
    shippingAddress?: ShippingAddress;
  };
  completedAt: string | null;
  errorMessage: string | null;
}

export interface ShopCollections {
  products: Product;
  orders: Order;
  payments: Payment;
}

export interface ShopInfo {
  /** False while the shop is not set up, when a checkout is refused with a 503. */
  open: boolean;
  /** Payments are only pretended. */
  test: boolean;
  currency: string;
  /** How many decimals a price in this currency has. */
  decimals: number;
  checkout: "hosted" | "embedded";
  /** For the embedded form. */
  publishableKey: string | null;
  shippingRates: { name: string; amount: number }[];
}

export interface QuoteLine extends OrderItem {
  image: { url: string; alternativeText: string | null } | null;
  /** How many this browser could buy now; null is unlimited. */
  available: number | null;
}

/** A cart at today's prices. */
export interface Quote {
  lines: QuoteLine[];
  /** The ids of items that are no longer for sale. */
  unavailable: string[];
  subtotal: number;
  shop: ShopInfo;
}

export interface CheckoutRequest {
  items: CartItem[];
  /** Stripe's page asks for it otherwise. */
  customerEmail?: string | undefined;
}

export type CheckoutSession = { sessionId: string } & ({ url: string } | { clientSecret: string });

/** An order as its buyer sees it. */
export interface BuyerOrder extends Totals {
  reference: string;
  /** Only `confirming` and `waiting` (for the bank) change by themselves. */
  state: "confirming" | "waiting" | "paid" | "failed" | "canceled" | "refunded";
  /** True once the cart may be emptied. */
  placed: boolean;
  /** `readUrl` unlocks a paid article in whichever browser opens it, and leads there. */
  items: (OrderItem & { readUrl: string | null })[];
  customerEmail: string | null;
  shippingAddress: ShippingAddress | null;
  test: boolean;
}

export interface TimelineEntry {
  id: number;
  kind: "created" | "payment" | "status" | "refund" | "stock" | "mail" | "flag";
  message: string;
  actor: ActorRef;
  createdAt: string;
}

export interface OrderActivity {
  /** Oldest first. */
  timeline: TimelineEntry[];
  /** How much can still be refunded. */
  refundable: number;
  /** The units that this order took and that have not been put back. */
  restockable: CartItem[];
  can: Record<"fulfil" | "refund" | "restock", boolean>;
}

export interface RefundRequest {
  /** By default, all that is left. */
  amount?: number | undefined;
  /** Puts all of the order's units back in stock. */
  restock?: boolean;
  /** Requests with the same id make one refund, so that trying again is safe. */
  requestId?: string;
}

export interface StockLevel {
  /** Null is unlimited, as is `available`. */
  inventory: number | null;
  /** In open checkouts. */
  held: number;
  available: number | null;
}

export interface StockMovement {
  id: number;
  /** A `count` sets the figure, and an `adjustment` adds to it or takes from it. */
  reason: "count" | "adjustment" | "hold" | "release" | "sale" | "restock";
  /** To the units on hand, and to the units held. */
  change: number;
  heldChange: number;
  /** On hand afterwards. */
  inventory: number | null;
  order: { documentId: string; reference: string } | null;
  note: string | null;
  actor: ActorRef;
  createdAt: string;
}

export interface Revenue {
  currency: string;
  /** Every day, oldest first. A refund lowers the day of its order. */
  days: { date: string; revenue: number; orders: number }[];
  total: number;
  /** Test orders are counted, because the shop takes test payments. */
  test: boolean;
}

export interface ShopSetup extends ShopInfo {
  /** `test` is Masthead's own test payments, and `sandbox` Stripe with a test key. */
  mode: "off" | "test" | "sandbox" | "live";
  /** What to mend, each naming its setting. */
  problems: string[];
  webhookUrl: string;
  /** The events that Stripe's endpoint must send. */
  webhookEvents: string[];
  hasWebhookSecret: boolean;
  shippingCountries: string[];
  promotionCodes: boolean;
  automaticTax: boolean;
}

export interface StripeEventRecord {
  id: string;
  type: string;
  status: "received" | "applied" | "ignored" | "failed";
  error: string | null;
  attempts: number;
  order: { documentId: string; reference: string } | null;
  receivedAt: string;
}
