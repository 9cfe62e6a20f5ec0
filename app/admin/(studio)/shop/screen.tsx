import type { ReactNode } from "react";
import { LuLock } from "react-icons/lu";
import { EmptyState } from "@/components/ui/empty-state";
import type { Client, StaffSession } from "@/lib/client";
import { websiteScreen } from "../../visit";

/** A screen for those who may see orders, or payments. */
export function recordsScreen(
  records: "orders" | "payments",
  path: string,
  render: (client: Client, session: StaffSession) => Promise<ReactNode>,
): Promise<ReactNode> {
  return websiteScreen(path, async (client, session) => {
    if (session.rights[records]?.find) return render(client, session);
    return (
      <EmptyState icon={LuLock} heading="h1" title={`Your account may not see ${records}`}>
        An admin can give your role that right.
      </EmptyState>
    );
  });
}
