import type { ReactNode } from "react";
import { LuLock } from "react-icons/lu";
import { EmptyState } from "@/components/ui/empty-state";
import type { Client } from "@/lib/client";
import { websiteScreen } from "../../visit";

/** A screen for those who may see orders. `mayEdit` tells whether they may act on them too. */
export function ordersScreen(
  path: string,
  render: (client: Client, mayEdit: boolean) => Promise<ReactNode>,
): Promise<ReactNode> {
  return websiteScreen(path, async (client, { rights }) => {
    if (rights.orders?.find) return render(client, Boolean(rights.orders.update));
    return (
      <EmptyState icon={LuLock} heading="h1" title="Your account may not see orders">
        An admin can give your role that right.
      </EmptyState>
    );
  });
}
