import { usePathname } from "next/navigation";
import { startTransition, useEffect, useRef, useState } from "react";
import { createClient } from "@/lib/client";
import { loadCounts, type Counts } from "./counts";
import type { Visit } from "./navigation";

/**
 * The server's counts, brought up to date on moving to another screen and on returning to the tab:
 * a layout is not rendered again for either, and colleagues have been at work meanwhile.
 */
export function useLiveCounts(fromServer: Counts, visit: Visit): Counts {
  const pathname = usePathname();
  const countedAt = useRef(pathname);
  const [update, setUpdate] = useState<{ of: Counts; counts: Counts }>();

  useEffect(() => {
    let wanted = true;
    const recount = () =>
      loadCounts(createClient(), visit).then(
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
  }, [fromServer, visit, pathname]);

  return update?.of === fromServer ? update.counts : fromServer;
}
