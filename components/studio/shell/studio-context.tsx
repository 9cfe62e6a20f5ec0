"use client";

import { createContext, use, useOptimistic, type ReactNode } from "react";
import type { Counts } from "./counts";
import type { Visit } from "./navigation";
import { useLiveCounts } from "./use-live-counts";

interface Studio extends Visit {
  counts: Counts;
  /** Shifts the counts until the transition that it is called in has ended. */
  shiftCounts: (change: Counts) => void;
}

const StudioContext = createContext<Studio | null>(null);

export function useStudio(): Studio {
  const studio = use(StudioContext);
  if (!studio) throw new Error("This component belongs inside <StudioProvider>.");
  return studio;
}

function shifted(counts: Counts, change: Counts): Counts {
  return {
    articles: Math.max(0, counts.articles + change.articles),
    bin: Math.max(0, counts.bin + change.bin),
  };
}

export function StudioProvider(props: { visit: Visit; counts: Counts; children: ReactNode }): ReactNode {
  const { visit, children } = props;
  const [counts, shiftCounts] = useOptimistic(useLiveCounts(props.counts, visit), shifted);
  return <StudioContext value={{ ...visit, counts, shiftCounts }}>{children}</StudioContext>;
}
