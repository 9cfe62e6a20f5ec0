import { useEffect, useEffectEvent } from "react";

/** Back from Stripe, a browser may thaw the page just as it was left, without running anything again. */
export function usePageRestored(listener: () => void): void {
  const onShow = useEffectEvent(({ persisted }: PageTransitionEvent) => {
    if (persisted) listener();
  });
  useEffect(() => {
    const handle = (event: PageTransitionEvent) => onShow(event);
    addEventListener("pageshow", handle);
    return () => removeEventListener("pageshow", handle);
  }, []);
}
