import type { ReactNode } from "react";
import type { HighlightPart } from "@/lib/client";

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
