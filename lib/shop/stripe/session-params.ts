import type Stripe from "stripe";
import type { Line } from "../catalog/cart";
import type { OpenOrder } from "../checkout/open-order";
import { toMinor } from "../money";
import type { Shop } from "../state";
import { metadataFor } from "./reports";

type Params = Stripe.Checkout.SessionCreateParams;

function lineItem(
  line: Line,
  currency: string,
  publicUrl: string,
): NonNullable<Params["line_items"]>[number] {
  const { name, price, quantity, image } = line;
  // Stripe fetches the picture itself, which it cannot from a site that is not public.
  const images = image && publicUrl.startsWith("https:") ? [new URL(image.url, publicUrl).href] : undefined;
  return {
    quantity,
    price_data: { currency, unit_amount: toMinor(price, currency), product_data: { name, images } },
  };
}

function shipping({ shippingCountries, shippingRates, currency }: Shop): Params {
  return {
    shipping_address_collection: {
      allowed_countries: shippingCountries,
    } as Params["shipping_address_collection"],
    shipping_options: shippingRates.map(({ name, amount }) => ({
      shipping_rate_data: { type: "fixed_amount", display_name: name, fixed_amount: { amount, currency } },
    })),
  };
}

function wayBack({ order, lines }: OpenOrder, { checkout }: Shop, publicUrl: string): Params {
  const success = `${publicUrl}/order/success?session_id={CHECKOUT_SESSION_ID}`;
  if (checkout === "embedded") return { ui_mode: "embedded_page", return_url: success };
  const [first] = lines;
  const isLoneArticle = lines.length === 1 && first?.kind === "article";
  const origin = isLoneArticle ? `/articles/${first.slug}` : `/cart?checkout=${order.documentId}`;
  return { success_url: success, cancel_url: publicUrl + origin };
}

/** The order's id goes on the Session and on its payment, so that any event about either finds it. */
export function sessionParams(open: OpenOrder, shop: Shop, publicUrl: string): Params {
  const { order, checkout, lines } = open;
  const metadata = metadataFor(order.documentId, publicUrl);
  return {
    mode: "payment",
    line_items: lines.map((line) => lineItem(line, order.currency, publicUrl)),
    client_reference_id: order.documentId,
    customer_email: order.customerEmail ?? undefined,
    metadata,
    payment_intent_data: { metadata, description: `Order ${order.reference}` },
    expires_at: Math.floor(Date.parse(checkout.expires_at) / 1000),
    ...wayBack(open, shop, publicUrl),
    ...(lines.some(({ physical }) => physical) && shipping(shop)),
    ...(shop.promotionCodes && { allow_promotion_codes: true }),
    ...(shop.automaticTax && { automatic_tax: { enabled: true } }),
  };
}
