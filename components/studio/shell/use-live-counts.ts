import { usePathname } from "next/navigation";
import { startTransition, useEffect, useEffectEvent, useRef, useState } from "react";
import { createClient } from "@/lib/client";
import { useChanges } from "../live/use-changes";
import { loadCounts, type Counts } from "./counts";
import type { Visit } from "./navigation";

/**
 * The server's counts, brought up to date when content changes. A command such as an import sends no
 * word, so moving to another screen and returning to the tab count again too.
 */
export function useLiveCounts(fromServer: Counts, visit: Visit): Counts {
  const pathname = usePathname();
  const countedAt = useRef(pathname);
  const latest = useRef<Promise<Counts>>(undefined);
  const [update, setUpdate] = useState<{ of: Counts; counts: Counts }>();

  function recount() {
    const counting = (latest.current = loadCounts(createClient(), visit));
    counting.then(
      (counts) => counting === latest.current && startTransition(() => setUpdate({ of: fromServer, counts })),
      () => {
        // Nobody asked for this request: the last counts stay, and the next action reports any trouble.
      },
    );
  }

  useChanges(recount);
  const onReturn = useEffectEvent(recount);
  useEffect(() => {
    if (countedAt.current !== pathname) onReturn();
    countedAt.current = pathname;
    const onFocus = () => onReturn();
    window.addEventListener("focus", onFocus);
    return () => window.removeEventListener("focus", onFocus);
  }, [pathname]);

  return update?.of === fromServer ? update.counts : fromServer;
}
