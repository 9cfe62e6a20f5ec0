import { useEffect, useEffectEvent } from "react";
import { useUnloadWarning } from "./use-unload-warning";

/** The studio screen that a click is about to put in this one's place, if any. */
function destinationOf(event: MouseEvent): string | undefined {
  const link = event.target instanceof Element ? event.target.closest("a") : null;
  const opensElsewhere = event.metaKey || event.ctrlKey || event.shiftKey || event.altKey || link?.target;
  if (!link || link.isContentEditable || opensElsewhere || link.origin !== location.origin) return undefined;
  const href = link.pathname + link.search;
  return link.pathname.startsWith("/admin") && href !== location.pathname + location.search
    ? href
    : undefined;
}

/** While `unsaved`, a link to another screen is handed to `onLeave` and not followed, and closing the tab asks first. */
export function useLinkGuard(unsaved: boolean, onLeave: (href: string) => unknown): void {
  useUnloadWarning(unsaved);
  const intercept = useEffectEvent((event: MouseEvent) => {
    const href = destinationOf(event);
    if (!href) return;
    event.preventDefault();
    onLeave(href);
  });
  useEffect(() => {
    if (!unsaved) return;
    const listener = (event: MouseEvent) => intercept(event);
    document.addEventListener("click", listener, { capture: true });
    return () => document.removeEventListener("click", listener, { capture: true });
  }, [unsaved]);
}
