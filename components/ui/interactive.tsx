"use client";

import type { ReactNode } from "react";
import { useHydrated } from "./use-hydrated";

/** Keeps the controls inside disabled until their script runs: what was typed before then would be lost. */
export function Interactive({ children }: { children: ReactNode }): ReactNode {
  return (
    <fieldset role="none" disabled={!useHydrated()} className="contents">
      {children}
    </fieldset>
  );
}
