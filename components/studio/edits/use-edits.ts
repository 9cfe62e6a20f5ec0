import { useEffect, useState, useSyncExternalStore } from "react";
import { Edits, type Stored, type Subject } from "./edits";

/** Edits that follow `stored` as the page is loaded again. Key its component by what is edited. */
export function useEdits<Values extends object>(
  subject: Subject<Values>,
  stored: Stored<Values>,
): Edits<Values> {
  const [edits] = useState(() => new Edits(subject, stored));
  useSyncExternalStore(edits.subscribe, edits.getState, edits.getState);
  useEffect(() => edits.follow(stored), [edits, stored]);
  return edits;
}
