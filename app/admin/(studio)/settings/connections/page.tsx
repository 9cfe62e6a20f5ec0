import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Connections } from "@/components/studio/live/connections";
import { SettingsPage } from "@/components/studio/settings/settings-page";
import { settingsScreen } from "../settings-screen";

export const metadata: Metadata = { title: "Connections" };

export default function ConnectionsPage(): Promise<ReactNode> {
  return settingsScreen("/admin/settings/connections", async () => (
    <SettingsPage
      title="Live connections"
      description="Who is listening to this server for changes, right now."
    >
      <Connections />
    </SettingsPage>
  ));
}
