"use client";

import { createContext, use, useOptimistic, type ReactNode } from "react";
import type { StaffSession } from "@/lib/client";
import type { Counts } from "./counts";
import { useLiveCounts } from "./use-live-counts";

interface Studio {
  session: StaffSession;
  /** Null on a headless site. */
  counts: Counts | null;
  /** Shifts the counts until the transition that it is called in has ended. */
  shiftCounts: (change: Counts) => void;
}

const StudioContext = createContext<Studio | null>(null);

export function useStudio(): Studio {
  const studio = use(StudioContext);
  if (!studio) throw new Error("This component belongs inside <StudioProvider>.");
  return studio;
}

function shifted(counts: Counts | null, change: Counts): Counts | null {
  if (!counts) return null;
  return {
    articles: Math.max(0, counts.articles + change.articles),
    bin: Math.max(0, counts.bin + change.bin),
  };
}

export function StudioProvider(props: Omit<Studio, "shiftCounts"> & { children: ReactNode }): ReactNode {
  const { session, children } = props;
  const [counts, shiftCounts] = useOptimistic(useLiveCounts(props.counts, session), shifted);
  return <StudioContext value={{ session, counts, shiftCounts }}>{children}</StudioContext>;
}
