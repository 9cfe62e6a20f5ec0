import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Time } from "@/components/ui/time";
import type { Scheduled } from "@/lib/client";
import { DocumentLink } from "../document-link";
import { ACTIONS } from "./wording";

export function PlanList({ plans }: { plans: Scheduled[] }): ReactNode {
  return (
    <ul aria-label="Scheduled" className="border-t border-line">
      {plans.map(({ id, document, action, at, actor }) => (
        <li key={id} className="flex items-center gap-4 border-b border-line px-2 py-2">
          <DocumentLink document={document} className="grow">
            {` · set by ${actor.name}`}
          </DocumentLink>
          <div className="flex shrink-0 flex-col items-end gap-1 text-xs text-muted tabular-nums">
            <Badge tone={ACTIONS[action].tone}>{ACTIONS[action].coming}</Badge>
            <Time value={at} clock />
          </div>
        </li>
      ))}
    </ul>
  );
}
