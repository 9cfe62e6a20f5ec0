import type { ReactNode } from "react";
import type { Entry, HighlightPart } from "@/lib/client";
import { nameOf } from "../wording";

export function marked(parts: HighlightPart[]): ReactNode {
  return parts.map(({ text, match }, index) =>
    match ? (
      <mark key={index} className="rounded-xs bg-warning-soft text-ink">
        {text}
      </mark>
    ) : (
      text
    ),
  );
}

export function HighlightedName({ of }: { of: Entry & { name: string | null } }): ReactNode {
  return of.highlights?.name ? marked(of.highlights.name) : nameOf(of);
}

/** Shows why an entry matched a search when its name does not. */
export function MatchingPassage({ of }: { of: Entry }): ReactNode {
  const { name, excerpt, content } = of.highlights ?? {};
  const passage = name ? undefined : (excerpt ?? content);
  return (
    passage && <p className="mt-0.5 line-clamp-3 text-xs/5 wrap-anywhere text-muted">{marked(passage)}</p>
  );
}
