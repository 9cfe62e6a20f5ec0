"use client";

import { useCallback, type ReactNode } from "react";
import { useLoaded } from "@/components/ui/use-loaded";
import type { Referrers as Found } from "@/lib/client";
import { api, reasonFor } from "../api";
import { ReferrerList } from "./referrer-list";

interface Wording {
  /** Shown above the list, when there is one. */
  intro?: string;
  empty?: string;
}

function LoadedReferrers({
  load,
  intro,
  empty = "Nothing links to it.",
}: Wording & { load: () => Promise<Found> }) {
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

/** What links to a document or shows it, by a field or in its text. */
export function Referrers({
  uid,
  documentId,
  ...wording
}: Wording & { uid: string; documentId: string }): ReactNode {
  const load = useCallback(() => api.finding.referrers(uid, [documentId]), [uid, documentId]);
  return <LoadedReferrers load={load} {...wording} />;
}

/** The same for all that was in the bin by a time. */
export function BinReferrers({ until }: { until: string }): ReactNode {
  const load = useCallback(() => api.bin.referrers(until), [until]);
  return <LoadedReferrers load={load} intro="These will lose a link:" empty="Nothing else links to them." />;
}
