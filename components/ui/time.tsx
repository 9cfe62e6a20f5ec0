"use client";

import type { ReactNode } from "react";
import { useHydrated } from "./use-hydrated";

const MINUTE = 60_000;
const UNITS = [
  ["day", 24 * 60 * MINUTE],
  ["hour", 60 * MINUTE],
  ["minute", MINUTE],
] as const;
const WEEK = 7 * 24 * 60 * MINUTE;
const relative = new Intl.RelativeTimeFormat("en");

function ago(date: Date): string | undefined {
  const elapsed = Date.now() - date.getTime();
  if (elapsed >= WEEK) return undefined;
  const unit = UNITS.find(([, length]) => elapsed >= length);
  return unit ? relative.format(-Math.floor(elapsed / unit[1]), unit[0]) : "just now";
}

interface TimeProps {
  value: string;
  /** A moment of the past week reads "3 hours ago". */
  recent?: boolean;
  /** Adds the time of day. */
  clock?: boolean;
}

/** A day in the reader's zone. */
export function Time({ value, recent, clock }: TimeProps): ReactNode {
  const hydrated = useHydrated();
  const date = new Date(value);
  const timeZone = hydrated ? undefined : "UTC";
  return (
    // The key replaces the server's text, which hydration leaves in place even when it differs.
    <time
      key={String(hydrated)}
      dateTime={value}
      title={hydrated ? date.toLocaleString("en", { dateStyle: "full", timeStyle: "short" }) : undefined}
      suppressHydrationWarning
    >
      {(recent && ago(date)) ||
        date.toLocaleString("en", { dateStyle: "medium", timeStyle: clock ? "short" : undefined, timeZone })}
    </time>
  );
}
