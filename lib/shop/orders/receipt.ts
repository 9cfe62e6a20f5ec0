import { sendMail, type Context } from "@/lib/cms";
import { subtotalOf } from "../catalog/cart";
import { formatMoney, type Minor } from "../money";
import { describeReadLinks } from "../readers/links";
import { hostOf } from "../state";
import type { Order, ShippingAddress } from "./order";
import { addToTimeline } from "./timeline";

export function addressLines(address: ShippingAddress | null): string[] {
  if (!address) return [];
  const { name, line1, line2, city, state, postal_code, country } = address;
  const place = [city, state, postal_code].filter(Boolean).join(" ");
  return [name, line1, line2, place, country].filter((line): line is string => Boolean(line));
}

function bill({ items, currency, discount, shipping, tax, total }: Order): string {
  const row = (label: string, amount: Minor): string => `${label}: ${formatMoney(amount, currency)}`;
  const extras = Object.entries({ Discount: -discount, Shipping: shipping, Tax: tax });
  return [
    ...items.map((item) => row(`${item.quantity} × ${item.name}`, subtotalOf([item], currency))),
    ...extras.filter(([, amount]) => amount !== 0).map(([label, amount]) => row(label, amount)),
    row("Total paid", total),
  ].join("\n");
}

/** Queued in the transaction that makes the order paid, which is why there is exactly one. */
export async function sendReceipt(tx: Context, order: Order): Promise<void> {
  const { customerEmail: to, reference, shippingAddress, stripeSessionId } = order;
  if (!to) return;
  const { publicUrl } = hostOf(tx);
  const paragraphs = [
    order.test && "This was a test payment. No money was taken.",
    `Thank you for your order at ${new URL(publicUrl).host}. Its reference is ${reference}.`,
    bill(order),
    shippingAddress && ["It will be sent to:", ...addressLines(shippingAddress)].join("\n"),
    ...(await describeReadLinks(tx, order)),
    stripeSessionId && `Your order:\n${publicUrl}/order/success?session_id=${stripeSessionId}`,
  ];
  const subject = `${order.test ? "[Test] " : ""}Your receipt for order ${reference}`;
  await sendMail(tx, { to, subject, text: paragraphs.filter(Boolean).join("\n\n") });
  await addToTimeline(tx, order, "mail", `Receipt sent to ${to}.`);
}
