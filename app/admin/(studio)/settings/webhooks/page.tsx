import type { Metadata } from "next";
import type { ReactNode } from "react";
import { WebhookList } from "@/components/studio/settings/webhooks/webhook-list";
import { WEBHOOKS_PATH } from "@/components/studio/settings/webhooks/wording";
import { settingsScreen } from "../settings-screen";

export const metadata: Metadata = { title: "Webhooks" };

export default function WebhooksPage(): Promise<ReactNode> {
  return settingsScreen(WEBHOOKS_PATH, async ({ staff }) => (
    <WebhookList webhooks={await staff.webhooks.list()} />
  ));
}
