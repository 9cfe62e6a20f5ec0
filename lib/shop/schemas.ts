import type { ContentTypeSchema, SchemaSource } from "@/lib/cms";

export const PRODUCT = "api::product.product";
export const ORDER = "api::order.order";
export const PAYMENT = "api::payment.payment";
/** The publication's, which the shop sells when it has a price. */
export const ARTICLE = "api::article.article";

export const orderStatuses = ["pending", "paid", "fulfilled", "canceled", "refunded"] as const;
export const paymentStatuses = ["pending", "succeeded", "failed", "canceled"] as const;
export const cancelReasons = ["expired", "abandoned", "replaced", "payment-failed", "not-started"] as const;

const product: ContentTypeSchema = {
  info: { singularName: "product", pluralName: "products", displayName: "Product" },
  options: { draftAndPublish: true },
  attributes: {
    name: { type: "string", required: true, minLength: 1, maxLength: 250 },
    slug: {
      type: "uid",
      targetField: "name",
      generated: true,
      maxLength: 255,
      regex: "[^.]",
      searchable: false,
    },
    description: { type: "richtext" },
    price: { type: "decimal", required: true, min: 0 },
    image: { type: "media", allowedTypes: ["images"] },
    sku: { type: "string", unique: true, maxLength: 255 },
    inventory: { type: "integer", min: 0, versioned: false },
    physical: { type: "boolean", default: true, required: true },
    sample: { type: "boolean", default: false, required: true },
  },
};

// Only the shop writes these.
const text = { type: "string", writable: false } as const;
const word = { ...text, searchable: false } as const;
const amount = { type: "decimal", writable: false, required: true, default: 0 } as const;
const mark = { type: "boolean", writable: false, required: true, default: false } as const;
const json = { type: "json", writable: false } as const;
const time = { type: "datetime", writable: false } as const;

const order: ContentTypeSchema = {
  info: { singularName: "order", pluralName: "orders", displayName: "Order" },
  attributes: {
    reference: { ...text, required: true, unique: true },
    status: { type: "enumeration", enum: [...orderStatuses], required: true, searchable: false },
    items: json,
    summary: { type: "text", writable: false },
    hasProducts: mark,
    currency: { ...word, required: true },
    subtotal: amount,
    discount: amount,
    shipping: amount,
    tax: amount,
    total: amount,
    amountRefunded: amount,
    customerEmail: text,
    customerName: text,
    shippingAddress: json,
    stripeSessionId: { ...text, unique: true },
    stripePaymentIntentId: { ...text, unique: true },
    awaitingBank: mark,
    cancelReason: { ...word, type: "enumeration", enum: [...cancelReasons] },
    flags: { ...json, default: [] },
    needsAttention: { ...mark, writable: true },
    disputeStatus: word,
    note: { type: "text" },
    test: mark,
    sandbox: mark,
    completedAt: time,
    fulfilledAt: { type: "datetime" },
  },
};

const payment: ContentTypeSchema = {
  info: { singularName: "payment", pluralName: "payments", displayName: "Payment" },
  attributes: {
    stripePaymentIntentId: { ...text, unique: true },
    amount,
    currency: { ...word, required: true },
    status: { ...word, type: "enumeration", enum: [...paymentStatuses], required: true },
    customerEmail: text,
    amountRefunded: amount,
    disputeStatus: word,
    orderMissing: mark,
    test: mark,
    sandbox: mark,
    metadata: json,
    completedAt: time,
    errorMessage: { type: "text", writable: false },
  },
};

export const contentTypes: SchemaSource[] = Object.entries({
  [PRODUCT]: product,
  [ORDER]: order,
  [PAYMENT]: payment,
}).map(([uid, schema]) => ({ uid, origin: `the built-in ${schema.info.singularName}`, schema }));
