import { useRouter } from "next/navigation";
import { useEffect, useState } from "react";
import type { Import } from "@/lib/client/studio/imports";
import { api } from "../../api";
import { isBusy } from "./wording";

const EVERY_MS = 500;

/** An import as it stands, asked for again and again while the server works on it. */
export function useFollowed(first: Import): [Import, (latest: Import) => void] {
  const router = useRouter();
  const [current, setCurrent] = useState(first);
  useEffect(() => {
    if (!isBusy(current)) return undefined;
    let isWanted = true;
    async function ask() {
      // The import goes on while the connection is lost, so a failure only means asking again.
      const latest = (await api.staff.imports.get(current.id).catch(() => null)) ?? { ...current };
      if (!isWanted) return;
      setCurrent(latest);
      if (!isBusy(latest) && !latest.dryRun) router.refresh();
    }
    const timer = setTimeout(ask, EVERY_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [current, router]);
  return [current, setCurrent];
}
