import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { SettingsPage } from "@/components/studio/settings/settings-page";
import { SiteForm } from "@/components/studio/settings/site/site-form";
import { SiteHistory } from "@/components/studio/settings/site/site-history";
import { loadSettings, storedSite } from "@/components/studio/settings/site/site-values";
import { runtime } from "@/lib/runtime";
import { settingsScreen } from "../settings-screen";

export const metadata: Metadata = { title: "Site" };

export default function SitePage(): Promise<ReactNode> {
  return settingsScreen("/admin/settings/site", async (client) => {
    // A headless project may have a type of the same name, which is its own affair.
    if (runtime().headless) redirect("/admin/content/site-setting");
    const settings = await loadSettings(client);
    return (
      <SettingsPage
        title="Site"
        description="What the website is called, and how it looks."
        action={
          settings?.editorial && (
            <SiteHistory documentId={settings.documentId} editorial={settings.editorial} />
          )
        }
      >
        <SiteForm stored={storedSite(settings)} />
      </SettingsPage>
    );
  });
}
