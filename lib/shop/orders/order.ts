import { notFound, type Context, type Dictionary, type Entry } from "@/lib/cms";
import { asClerk, asSystem } from "../acting";
import type { Line } from "../catalog/cart";
import { toMajor, toMinor, type Minor } from "../money";
import { ORDER, type cancelReasons, type orderStatuses } from "../schemas";
import type { Mode } from "../state";

export const amountFields = ["subtotal", "discount", "shipping", "tax", "total", "amountRefunded"] as const;

type Amounts = Record<(typeof amountFields)[number], Minor>;
export type OrderItem = Omit<Line, "image">;
export type OrderStatus = (typeof orderStatuses)[number];
export type CancelReason = (typeof cancelReasons)[number];
export type Flag =
  "amount-mismatch" | "late-payment" | "out-of-stock" | "product-purged" | "dispute" | "refund-failed";

export type ShippingAddress = Record<
  "name" | "line1" | "line2" | "city" | "state" | "postal_code" | "country",
  string | null
>;

/** An order's document, with its amounts in minor units. */
export interface Order extends Amounts {
  documentId: string;
  reference: string;
  status: OrderStatus;
  items: OrderItem[];
  summary: string;
  /** An article is delivered by paying for it, so an order without products leaves nothing to fulfil. */
  hasProducts: boolean;
  currency: string;
  customerEmail: string | null;
  customerName: string | null;
  shippingAddress: ShippingAddress | null;
  stripeSessionId: string | null;
  stripePaymentIntentId: string | null;
  awaitingBank: boolean;
  cancelReason: CancelReason | null;
  flags: Flag[];
  needsAttention: boolean;
  disputeStatus: string | null;
  test: boolean;
  sandbox: boolean;
  completedAt: string | null;
  fulfilledAt: string | null;
}

export type OrderChanges = Partial<Omit<Order, "documentId">>;

function convertAmounts(values: object, convert: (amount: number) => number): Dictionary {
  const converted: Dictionary = { ...values };
  for (const field of amountFields)
    if (typeof converted[field] === "number") converted[field] = convert(converted[field]);
  return converted;
}

/** The same values with their amounts as decimals, as documents and answers have them. */
export function inMajorUnits(values: object, currency: string): Dictionary {
  return convertAmounts(values, (amount) => toMajor(amount, currency));
}

function orderOf(entry: Entry): Order {
  return convertAmounts(entry, (amount) => toMinor(amount, entry.currency as string)) as unknown as Order;
}

export async function findOrders(ctx: Context, filters: Dictionary): Promise<Order[]> {
  return (await asSystem(ctx).documents(ORDER).findMany({ filters })).map(orderOf);
}

export async function loadOrder(ctx: Context, documentId: string): Promise<Order> {
  const [order] = await findOrders(ctx, { documentId });
  if (!order) throw notFound("There is no such order.");
  return order;
}

export async function insertOrder(tx: Context, values: OrderChanges & { currency: string }): Promise<Order> {
  const data = inMajorUnits(values, values.currency);
  const { documentId } = await asClerk(tx).documents(ORDER).create({ data });
  return loadOrder(tx, documentId);
}

/** Stores whatever differs, and brings `order` up to date. A new status is for `moveOrder` to give. */
export async function changeOrder(tx: Context, order: Order, changes: OrderChanges): Promise<void> {
  // In another currency, the same number of minor units may be another decimal.
  const storesAll = (changes.currency ?? order.currency) !== order.currency;
  const isNew = ([name, value]: [string, unknown]): boolean =>
    value !== undefined && (storesAll || value !== order[name as keyof Order]);
  const changed = Object.fromEntries(Object.entries(changes).filter(isNew));
  if (Object.keys(changed).length === 0) return;
  Object.assign(order, changed);
  await asClerk(tx)
    .documents(ORDER)
    .update(order.documentId, { data: inMajorUnits(changed, order.currency) });
}

/** The marks of the orders that were only pretence, once the shop is in this mode. */
export function pretenceMarks(mode: Mode): ("test" | "sandbox")[] {
  return mode === "test" ? [] : mode === "live" ? ["test", "sandbox"] : ["test"];
}

/** Such an order unlocks nothing and counts in no revenue. */
export function isPretence(order: Order, mode: Mode): boolean {
  return pretenceMarks(mode).some((mark) => order[mark]);
}

/** False if the order was made with other keys than today's, which cannot ask about it. */
export function isOfMode({ test, sandbox }: Order, mode: Mode): boolean {
  return mode === (test ? "test" : sandbox ? "sandbox" : "live");
}
