import type { Metadata } from "next";
import { userAgentFromString } from "next/server";
import type { ReactNode } from "react";
import { NameForm, PasswordForm } from "@/components/studio/settings/own-account";
import { OwnSessions } from "@/components/studio/settings/own-sessions";
import { SettingsPage, SettingsSection } from "@/components/studio/settings/settings-page";
import { TwoFactorSettings } from "@/components/studio/settings/two-factor/two-factor-settings";
import type { OwnSession } from "@/lib/client/studio/staff";
import { settingsScreen } from "../settings-screen";

export const metadata: Metadata = { title: "Your account" };

function withBrowser(session: OwnSession): OwnSession & { browser: string } {
  const { browser, os } = userAgentFromString(session.userAgent ?? "");
  return {
    ...session,
    browser: [browser.name ?? "An unknown browser", os.name].filter(Boolean).join(" on "),
  };
}

export default function AccountPage(): Promise<ReactNode> {
  return settingsScreen("/admin/settings/account", async ({ staff }, { user }) => (
    <SettingsPage title="Your account" description={`You sign in as ${user.email}, and are an ${user.role}.`}>
      <NameForm />
      <SettingsSection title="Password" description="A new password signs you out everywhere else.">
        <PasswordForm />
      </SettingsSection>
      <TwoFactorSettings state={await staff.twoFactor.state()} />
      <OwnSessions sessions={(await staff.ownSessions()).map(withBrowser)} />
    </SettingsPage>
  ));
}
