import type { ReactNode } from "react";
import { CartCounter } from "@/components/shop/cart/cart-count";
import { BarePage } from "@/components/site/bare-page";
import { brandColors } from "@/components/site/brand-colors";
import { Failure } from "@/components/site/failure";
import { NoWebsite } from "@/components/site/not-found";
import { SiteFooter } from "@/components/site/site-footer";
import { SiteHeader } from "@/components/site/site-header";
import { scriptNonce } from "@/lib/runtime";
import { withFallbacks } from "./_lib/route";
import { loadNavigation, loadSite } from "./_lib/site";

// No loading.tsx or Suspense belongs here: once streaming starts, a missing page can no longer answer 404.
async function SiteLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const [site, navigation] = await Promise.all([loadSite(), loadNavigation()]);
  return (
    <div
      style={brandColors(site.color)}
      className="mx-auto flex min-h-dvh max-w-304 flex-col px-5 font-sans wrap-break-word max-sm:[--sans:system-ui,sans-serif] sm:px-8"
    >
      {site.color && <div style={{ backgroundColor: site.color }} className="absolute inset-x-0 top-0 h-1" />}
      <SiteHeader site={site} navigation={navigation} />
      <main id="main_content" className="flex-1">
        {children}
      </main>
      <SiteFooter site={site} navigation={navigation} />
      {navigation.hasShop && <CartCounter nonce={await scriptNonce()} />}
    </div>
  );
}

export default withFallbacks(SiteLayout, {
  missing: () => (
    <BarePage>
      <NoWebsite />
    </BarePage>
  ),
  failed: (reference) => (
    <BarePage>
      <Failure reference={reference} />
    </BarePage>
  ),
});
