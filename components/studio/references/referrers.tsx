"use client";

import { useCallback, type ReactNode } from "react";
import { useLoaded } from "@/components/ui/use-loaded";
import { api, reasonFor } from "../api";
import { ReferrerList } from "./referrer-list";

interface ReferrersProps {
  uid: string;
  documentIds: string[];
  /** Shown above the list, when there is one. */
  intro?: string;
  empty?: string;
}

/** What links to these documents or shows them, by a field or in its text. */
export function Referrers({
  uid,
  documentIds,
  intro,
  empty = "Nothing links to it.",
}: ReferrersProps): ReactNode {
  const ids = documentIds.join();
  const load = useCallback(() => api.finding.referrers(uid, ids.split(",")), [uid, ids]);
  const { data, error, loading } = useLoaded(load);
  const note = loading ? "Looking for links…" : data ? (data.total > 0 ? intro : empty) : reasonFor(error);
  return (
    <div className="space-y-2">
      <p role="status" className="text-sm/6 text-muted empty:hidden">
        {note}
      </p>
      {!loading && data && data.total > 0 && <ReferrerList {...data} />}
    </div>
  );
}
