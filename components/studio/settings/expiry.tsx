import { useState, type ReactNode } from "react";
import { Time } from "@/components/ui/time";

export function Expiry({ at }: { at: string | null }): ReactNode {
  const [now] = useState(() => new Date().toISOString());
  if (!at) return "Never expires";
  return (
    <span className={at <= now ? "text-danger" : undefined}>
      {at <= now ? "Expired" : "Expires"} <Time value={at} />
    </span>
  );
}
