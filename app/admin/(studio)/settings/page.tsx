import type { ReactNode } from "react";
import { settingsScreen } from "./settings-screen";

/** It has no tab of its own, so it leads to the first. */
export default function SettingsPage(): Promise<ReactNode> {
  return settingsScreen("/admin/settings", async () => null);
}
