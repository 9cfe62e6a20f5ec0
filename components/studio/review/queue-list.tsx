import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Time } from "@/components/ui/time";
import type { QueuedReview } from "@/lib/client";
import { DocumentLink } from "../document-link";
import { STAGES } from "./wording";

export function QueueList({ entries }: { entries: QueuedReview[] }): ReactNode {
  return (
    <ul aria-label="Reviews" className="border-t border-line">
      {entries.map(({ document, stage, since, assignee, submitter }) => (
        <li
          key={`${document.documentId} ${document.locale}`}
          className="flex items-center gap-4 border-b border-line px-2 py-2"
        >
          <DocumentLink document={document} className="grow">
            {submitter && ` · from ${submitter}`} · <Time value={since} recent />
          </DocumentLink>
          <div className="flex max-w-36 shrink-0 flex-col items-end gap-1">
            <Badge tone={STAGES[stage].tone}>{STAGES[stage].queued}</Badge>
            <p className="max-w-full truncate text-xs text-muted">
              {assignee ? `For ${assignee}` : "Unassigned"}
            </p>
          </div>
        </li>
      ))}
    </ul>
  );
}
