import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { settingsPagesFor } from "@/components/studio/settings/navigation";
import { staffScreen } from "../../visit";

/** Like `staffScreen`, but whoever has no tab for `path` is sent to the first that they have. */
export function settingsScreen(path: string, render: Parameters<typeof staffScreen>[1]): Promise<ReactNode> {
  return staffScreen(path, (client, session) => {
    const pages = settingsPagesFor(session);
    if (!pages.some(({ href }) => path.startsWith(href))) redirect(pages[0]?.href ?? "/admin");
    return render(client, session);
  });
}
