import type { ReactNode } from "react";
import { CountCard } from "@/components/ui/count-card";
import type { PublicationState } from "@/lib/client";

const CARDS = [
  { state: "published", label: "Published", note: "Live, and up to date" },
  { state: "modified", label: "Modified", note: "Live, with changes to publish" },
  { state: "draft", label: "Drafts", note: "Not on the website" },
] as const;

export function StateCounts({ counts }: { counts: Record<PublicationState, number> }): ReactNode {
  return (
    <ul aria-label="Articles by state" className="grid grid-cols-3 gap-2 @xl:gap-4">
      {CARDS.map(({ state, label, note }) => (
        <CountCard
          key={state}
          label={label}
          note={note}
          count={counts[state]}
          href={`/admin/articles?state=${state}`}
        />
      ))}
    </ul>
  );
}
