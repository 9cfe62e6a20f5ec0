import type { Metadata } from "next";
import type { ReactNode } from "react";
import { CdnSettings } from "@/components/studio/settings/cdn-settings";
import { settingsScreen } from "../settings-screen";

export const metadata: Metadata = { title: "CDN" };

export default function CdnPage(): Promise<ReactNode> {
  return settingsScreen("/admin/settings/cdn", async ({ staff }) => (
    <CdnSettings status={await staff.cdn.status()} />
  ));
}
