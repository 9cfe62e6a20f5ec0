import { useRouter } from "next/navigation";
import { useEffect } from "react";

const EVERY_MS = 3000;

/** Reloads the screen while it shows work that the server does in the background. */
export function useRefreshing(isWaiting: boolean): void {
  const router = useRouter();
  useEffect(() => {
    if (!isWaiting) return undefined;
    // Next.js answers a refresh that fails by loading the whole page, which would lose an open form.
    const isIdle = () => !document.hidden && navigator.onLine && !document.querySelector("dialog[open]");
    const timer = setInterval(() => isIdle() && router.refresh(), EVERY_MS);
    return () => clearInterval(timer);
  }, [isWaiting, router]);
}
