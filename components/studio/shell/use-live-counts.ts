import { usePathname } from "next/navigation";
import { startTransition, useEffect, useRef, useState } from "react";
import { createClient, type StaffSession } from "@/lib/client";
import { loadCounts, type Counts } from "./counts";

/**
 * The server's counts, brought up to date on moving to another screen and on returning to the tab:
 * a layout is not rendered again for either, and colleagues have been at work meanwhile.
 */
export function useLiveCounts(fromServer: Counts | null, session: StaffSession): Counts | null {
  const pathname = usePathname();
  const countedAt = useRef(pathname);
  const [update, setUpdate] = useState<{ of: Counts; counts: Counts }>();

  useEffect(() => {
    if (!fromServer) return;
    let wanted = true;
    const recount = () =>
      loadCounts(createClient(), session).then(
        (counts) => wanted && startTransition(() => setUpdate({ of: fromServer, counts })),
        () => {
          // Nobody asked for this request: the last counts stay, and the next action reports any trouble.
        },
      );
    if (countedAt.current !== pathname) void recount();
    countedAt.current = pathname;
    window.addEventListener("focus", recount);
    return () => {
      wanted = false;
      window.removeEventListener("focus", recount);
    };
  }, [fromServer, session, pathname]);

  return update?.of === fromServer ? update.counts : fromServer;
}
