import type { Metadata } from "next";
import type { ReactNode } from "react";
import { NameForm, PasswordForm } from "@/components/studio/settings/own-account";
import { SettingsPage, SettingsSection } from "@/components/studio/settings/settings-page";
import { TwoFactorSettings } from "@/components/studio/settings/two-factor/two-factor-settings";
import { settingsScreen } from "../settings-screen";

export const metadata: Metadata = { title: "Your account" };

export default function AccountPage(): Promise<ReactNode> {
  return settingsScreen("/admin/settings/account", async ({ staff }, { user }) => (
    <SettingsPage title="Your account" description={`You sign in as ${user.email}, and are an ${user.role}.`}>
      <NameForm />
      <SettingsSection title="Password" description="A new password signs you out everywhere else.">
        <PasswordForm />
      </SettingsSection>
      <TwoFactorSettings state={await staff.twoFactor.state()} />
    </SettingsPage>
  ));
}
