import type { ReactNode } from "react";
import { CartScreen } from "@/components/shop/cart/cart-screen";
import { PageHeading } from "@/components/site/page-heading";
import { paths } from "@/components/site/paths";
import { unlistedMetadata } from "../_lib/metadata";
import { readParameter, type QueryProps } from "../_lib/request";
import { siteMetadata } from "../_lib/route";
import { siteClient } from "../_lib/site";

export const generateMetadata = siteMetadata(() => unlistedMetadata("Your cart", paths.cart));

export default async function CartPage(props: QueryProps): Promise<ReactNode> {
  const { shop } = siteClient();
  // Stripe's Back link names the checkout that was left. Should this fail, the browser tries too.
  const checkout = await readParameter(props, "checkout");
  if (checkout) await shop.abandon(checkout).catch(console.warn);
  return (
    <>
      <PageHeading title="Your cart" />
      <CartScreen />
    </>
  );
}
