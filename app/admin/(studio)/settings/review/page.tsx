import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ReviewSettings } from "@/components/studio/review/review-settings";
import { settingsScreen } from "../settings-screen";

export const metadata: Metadata = { title: "Review settings" };

export default function ReviewSettingsPage(): Promise<ReactNode> {
  return settingsScreen("/admin/settings/review", async ({ review }) => (
    <ReviewSettings reviewed={await review.types()} />
  ));
}
