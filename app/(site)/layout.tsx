import type { ReactNode } from "react";
import { brandColors } from "@/components/site/brand-colors";
import { SiteFooter } from "@/components/site/site-footer";
import { SiteHeader } from "@/components/site/site-header";
import { loadNavigation, loadSite } from "./_lib/site";

// No loading.tsx or Suspense belongs here: once streaming starts, a missing page can no longer answer 404.
export default async function SiteLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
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
    </div>
  );
}
