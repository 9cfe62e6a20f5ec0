import type { ReactNode } from "react";

/** Stands in for text that is on its way. */
export function Skeleton({ label }: { label: string }): ReactNode {
  return (
    <div role="status" className="space-y-3 py-2 motion-safe:animate-pulse">
      <span className="sr-only">{label}</span>
      {["w-full", "w-11/12", "w-full", "w-2/3"].map((width, line) => (
        <div key={line} className={`h-4 rounded bg-sunken ${width}`} />
      ))}
    </div>
  );
}
