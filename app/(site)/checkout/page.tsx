import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { EmbeddedCheckout } from "@/components/shop/checkout/embedded-checkout";
import { NotSetUp } from "@/components/shop/shop-notices";
import { PageHeading } from "@/components/site/page-heading";
import { paths } from "@/components/site/paths";
import { unlistedMetadata } from "../_lib/metadata";
import { siteMetadata } from "../_lib/route";
import { loadShop } from "../_lib/shop";

export const generateMetadata = siteMetadata(() => unlistedMetadata("Checkout", paths.checkout));

/** The one page that loads anything from Stripe. */
export default async function CheckoutPage(): Promise<ReactNode> {
  const { checkout, publishableKey } = await loadShop();
  if (checkout !== "embedded") redirect(paths.cart);
  return (
    <div className="mx-auto max-w-5xl">
      <PageHeading title="Checkout" />
      {publishableKey ? <EmbeddedCheckout publishableKey={publishableKey} /> : <NotSetUp />}
    </div>
  );
}
