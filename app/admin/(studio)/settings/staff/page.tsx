import type { Metadata } from "next";
import type { ReactNode } from "react";
import { StaffSettings } from "@/components/studio/settings/staff/staff-settings";
import { settingsScreen } from "../settings-screen";

export const metadata: Metadata = { title: "Staff" };

export default function StaffPage(): Promise<ReactNode> {
  return settingsScreen("/admin/settings/staff", async ({ staff: { admin } }) => {
    const [accounts, invitations] = await Promise.all([admin.accounts(), admin.invitations()]);
    return <StaffSettings accounts={accounts} invitations={invitations} />;
  });
}
