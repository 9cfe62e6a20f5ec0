"use client";

import { useRouter } from "next/navigation";
import { useEffect, type ReactNode } from "react";

const SAVED = "masthead:draft-saved";

/** Asks the draft's page in `frame` to show the latest save. False if no such page is listening yet. */
export function announceSave(frame: HTMLIFrameElement): boolean {
  return frame.contentDocument?.dispatchEvent(new Event(SAVED, { cancelable: true })) === false;
}

function openElsewhere({ target }: MouseEvent): void {
  const link = target instanceof Element ? target.closest("a") : null;
  if (link && !link.getAttribute("href")?.startsWith("#")) link.target = "_blank";
}

/** Keeps a draft's page up to date without losing its scroll position, and keeps links from replacing it. */
export function FollowSaves(): ReactNode {
  const router = useRouter();
  useEffect(() => {
    const listening = new AbortController();
    function refresh(event: Event) {
      event.preventDefault();
      router.refresh();
    }
    document.addEventListener(SAVED, refresh, { signal: listening.signal });
    document.addEventListener("click", openElsewhere, { signal: listening.signal });
    return () => listening.abort();
  }, [router]);
  return null;
}
