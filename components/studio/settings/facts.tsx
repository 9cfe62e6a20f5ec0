import type { ReactNode } from "react";

/** Values by their labels. One that is null or undefined is left out. */
export function Facts({ facts }: { facts: Record<string, ReactNode> }): ReactNode {
  return (
    <dl className="divide-y divide-line border-y border-line text-sm">
      {Object.entries(facts)
        .filter(([, value]) => value !== null && value !== undefined)
        .map(([label, value]) => (
          <div
            key={label}
            className="grid grid-cols-[6.5rem_1fr] items-baseline gap-4 px-2 py-2 sm:grid-cols-[9rem_1fr]"
          >
            <dt className="text-muted">{label}</dt>
            <dd className="min-w-0 wrap-anywhere">{value}</dd>
          </div>
        ))}
    </dl>
  );
}
