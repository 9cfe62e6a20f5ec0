import { z } from "zod";
import { invalid, isEmail, parseForm, type Context } from "@/lib/cms";
import { amountFault, formatMoney, LARGEST_CHARGE, smallestCharge, sum, toMinor, type Minor } from "../money";
import { shopOf } from "../state";
import { findGoods, type Goods } from "./goods";

export const MAX_QUANTITY = 999;
/** Stripe's limit for one Session. */
export const MAX_LINES = 100;

const QUANTITY = `A quantity must be a whole number from 1 to ${MAX_QUANTITY}.`;
const DOCUMENT_ID = "Each item needs the documentId of a product or a paid article.";
const EMAIL = "customerEmail must be an email address.";

export interface CartItem {
  documentId: string;
  quantity: number;
}

export type Line = Goods & CartItem;

function addUp(items: readonly CartItem[]): CartItem[] {
  const quantities = new Map<string, number>();
  for (const { documentId, quantity } of items)
    quantities.set(documentId, (quantities.get(documentId) ?? 0) + quantity);
  return [...quantities].map(([documentId, quantity]) => ({ documentId, quantity }));
}

/** Whatever else an item says, such as a price, is dropped. */
export const itemsFormat = z
  .array(
    z.object(
      {
        documentId: z.string(DOCUMENT_ID).regex(/^[^\0]{1,100}$/, DOCUMENT_ID),
        quantity: z.int(QUANTITY).min(1, QUANTITY).max(MAX_QUANTITY, QUANTITY),
      },
      DOCUMENT_ID,
    ),
    "items must be a list of { documentId, quantity }.",
  )
  .max(MAX_LINES, `A cart holds at most ${MAX_LINES} lines.`)
  .transform(addUp);

export const emailFormat = z
  .string(EMAIL)
  .trim()
  .refine((text) => isEmail(text) && !/[\0,;<>]/.test(text), EMAIL);

const cartFormat = z.object({
  items: itemsFormat.refine((items) => items.length > 0, "The cart is empty."),
  customerEmail: z.preprocess((given) => (given === "" ? null : given), emailFormat.nullish()),
});

export interface Cart {
  lines: Line[];
  subtotal: Minor;
  customerEmail: string | null;
}

export function subtotalOf(lines: readonly Pick<Line, "price" | "quantity">[], currency: string): Minor {
  return sum(lines.map(({ price, quantity }) => toMinor(price, currency) * quantity));
}

function lineOf({ documentId, quantity }: CartItem, goods: Goods | undefined, currency: string): Line {
  const refusal = (message: string): Error => invalid(message, { documentId });
  if (!goods) throw refusal(`No product or paid article with the id ${documentId} is for sale.`);
  if (quantity > MAX_QUANTITY) throw refusal(`The lines for “${goods.name}” add up to too many. ${QUANTITY}`);
  if (goods.kind === "article" && quantity > 1)
    throw refusal(`“${goods.name}” is an article, so its quantity must be 1.`);
  // The currency may have changed since the price was saved.
  const fault = amountFault(goods.price, currency);
  if (fault) throw refusal(`The price of “${goods.name}” ${fault}.`);
  return { ...goods, quantity };
}

/** Prices a buyer's request from what is published, or says what is wrong with it. */
export async function priceCart(ctx: Context, input: unknown): Promise<Cart> {
  const { currency } = shopOf(ctx);
  const { items, customerEmail = null } = parseForm(cartFormat, input);
  const goods = await findGoods(
    ctx,
    items.map(({ documentId }) => documentId),
  );
  const lines = items.map((item) => lineOf(item, goods.get(item.documentId), currency));
  return { lines, subtotal: subtotalOf(lines, currency), customerEmail };
}

export function checkTotal(total: Minor, currency: string): void {
  const [least, most] = [smallestCharge(currency), LARGEST_CHARGE];
  if (total >= least && total <= most) return;
  const limit =
    total < least ? `least ${formatMoney(least, currency)}` : `most ${formatMoney(most, currency)}`;
  throw invalid(`The total is ${formatMoney(total, currency)}, but a payment must be at ${limit}.`);
}
