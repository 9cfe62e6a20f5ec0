import { useState } from "react";
import type { Entry } from "@/lib/client";

export interface Selection<T> {
  entries: T[];
  isComplete: boolean;
  allows: (entry: T) => boolean;
  has: (entry: T) => boolean;
  toggle: (entry: T) => void;
  selectAll: () => void;
  deselect: (entries: { documentId: string }[]) => void;
  clear: () => void;
}

/** Only what is `shown` counts as selected, so a bulk action never reaches a row that cannot be seen. */
export function useSelection<T extends Entry>(shown: T[], allows: (entry: T) => boolean): Selection<T> {
  const [ids, setIds] = useState<string[]>([]);
  const select = (chosen: T[]) => setIds(chosen.map(({ documentId }) => documentId));
  const selectable = shown.filter(allows);
  const entries = selectable.filter(({ documentId }) => ids.includes(documentId));
  const has = (entry: T) => entries.includes(entry);
  return {
    entries,
    isComplete: entries.length > 0 && entries.length === selectable.length,
    allows,
    has,
    toggle: (entry) => select(has(entry) ? entries.filter((other) => other !== entry) : [...entries, entry]),
    selectAll: () => select(selectable),
    deselect: (gone) =>
      setIds((now) => now.filter((id) => !gone.some(({ documentId }) => documentId === id))),
    clear: () => select([]),
  };
}
