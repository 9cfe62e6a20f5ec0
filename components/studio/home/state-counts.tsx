import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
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
        <li key={state}>
          <Link
            href={`/admin/articles?state=${state}`}
            className="flex h-full flex-col rounded-xl border border-line p-3 hover:border-line-strong hover:bg-sunken/60 @xl:p-4"
          >
            <span className="text-sm font-medium">{label}</span>
            <span className="mt-1 text-2xl font-semibold tracking-tight tabular-nums @xl:text-3xl">
              {counts[state].toLocaleString("en")}
            </span>
            <span className="mt-1 text-xs text-muted @max-xl:hidden">{note}</span>
          </Link>
        </li>
      ))}
    </ul>
  );
}
