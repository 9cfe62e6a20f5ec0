import type { Metadata } from "next";
import type { ReactNode } from "react";
import { TokenSettings } from "@/components/studio/settings/tokens/token-settings";
import { settingsScreen } from "../settings-screen";

export const metadata: Metadata = { title: "API tokens" };

export default function TokensPage(): Promise<ReactNode> {
  return settingsScreen("/admin/settings/tokens", async ({ staff: { admin } }) => {
    const [tokens, grantable] = await Promise.all([admin.tokens(), admin.grantable("custom")]);
    return <TokenSettings tokens={tokens} grantable={grantable} />;
  });
}
