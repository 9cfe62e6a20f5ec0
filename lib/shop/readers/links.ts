import { z } from "zod";
import { countAttempt, parseForm, sendMail, sql, type Context, type RateLimit } from "@/lib/cms";
import { asSystem } from "../acting";
import { emailFormat } from "../catalog/cart";
import { checkoutOf } from "../checkout/checkouts";
import { findOrders, loadOrder, type Order, type OrderItem } from "../orders/order";
import { ARTICLE } from "../schemas";
import type { Visit } from "../setup";
import { hostOf } from "../state";
import { shareWithBrowser, unlocks } from "./purchases";

const REQUESTS: RateLimit = { name: "requests for links from one address", attempts: 60, seconds: 60 };
const MAILS: RateLimit = { name: "requests for one buyer's links", attempts: 3, seconds: 15 * 60 };

/** The path that unlocks an item in any browser. Null for a product, and while the order unlocks nothing. */
export async function readPath(ctx: Context, order: Order, item: OrderItem): Promise<string | null> {
  if (item.kind !== "article" || !(await unlocks(ctx, order))) return null;
  const { read_key } = await checkoutOf(ctx, order);
  return `/api/checkout/read/${item.documentId}?key=${read_key}`;
}

/** A paragraph of a mail for each article. */
export async function describeReadLinks(ctx: Context, order: Order): Promise<string[]> {
  const paragraphs: string[] = [];
  for (const item of order.items) {
    const path = await readPath(ctx, order, item);
    if (path) paragraphs.push(`Read “${item.name}” on any device:\n${hostOf(ctx).publicUrl}${path}`);
  }
  return paragraphs;
}

/** Unlocks the link's order for `browser`, and answers the page to go to. */
export async function followReadLink(
  ctx: Context,
  link: { articleId: string; key: string },
  browser: string,
): Promise<string> {
  const checkout = await ctx.db.get<{ order_id: string }>(
    sql`select order_id from masthead_checkouts where read_key = ${link.key.replaceAll("\0", "")}`,
  );
  const order = checkout && (await loadOrder(ctx, checkout.order_id));
  const isGood =
    order?.items.some((item) => item.documentId === link.articleId) && (await unlocks(ctx, order));
  if (order && isGood) await ctx.transaction((tx) => shareWithBrowser(tx, order, browser));
  const article = await asSystem(ctx)
    .documents(ARTICLE)
    .findOne(link.articleId, { fields: ["slug"] });
  return `/articles/${encodeURIComponent(String(article?.slug ?? link.articleId))}${isGood ? "" : "?link=invalid"}`;
}

/** Answers alike whether or not anything was bought with this address. */
export async function sendReadLinks(ctx: Context, input: unknown, { address }: Visit): Promise<void> {
  const { email } = parseForm(z.object({ email: emailFormat }), input);
  await countAttempt(ctx, REQUESTS, address);
  await countAttempt(ctx, MAILS, email.toLowerCase());
  const links: string[] = [];
  for (const order of await findOrders(ctx, { customerEmail: { $eqi: email } }))
    links.push(...(await describeReadLinks(ctx, order)));
  if (links.length === 0) return;
  const site = new URL(hostOf(ctx).publicUrl).host;
  await sendMail(ctx, { to: email, subject: `Your articles at ${site}`, text: links.join("\n\n") });
}
