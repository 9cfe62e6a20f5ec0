import type { ReactNode } from "react";
import type { HighlightPart } from "@/lib/client";

export function marked(parts: HighlightPart[]): ReactNode {
  return parts.map(({ text, match }, index) =>
    match ? (
      <mark key={index} className="rounded-xs bg-highlight text-ink">
        {text}
      </mark>
    ) : (
      text
    ),
  );
}

/** Where a search found its words, if that was not in the title. */
export function Passage({
  highlights = {},
  titleField,
}: {
  highlights: Partial<Record<string, HighlightPart[]>> | undefined;
  titleField: string | null;
}): ReactNode {
  const [passage] = titleField && highlights[titleField] ? [] : Object.values(highlights);
  return (
    passage && <p className="mt-0.5 line-clamp-3 text-xs/5 wrap-anywhere text-muted">{marked(passage)}</p>
  );
}
