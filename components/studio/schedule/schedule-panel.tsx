import { useState, type ReactNode } from "react";
import { LuCalendarClock, LuCalendarOff, LuPencil, LuX } from "react-icons/lu";
import { Button, IconButton } from "@/components/ui/button";
import { Time } from "@/components/ui/time";
import { notifyFailure } from "@/components/ui/toaster";
import type { Scheduled, ScheduledAction } from "@/lib/client";
import { api, failedWith, reasonFor } from "../api";
import { LoadFailureNotice } from "../load-failure-notice";
import type { OpenDocument } from "../open-document";
import { useDocumentData } from "../use-document-data";
import { ScheduleDialog } from "./schedule-dialog";
import { ACTIONS } from "./wording";

function Plan({ plan, onEdit, onCancel }: { plan: Scheduled; onEdit: () => void; onCancel: () => void }) {
  const { action, at, failure, mayChange } = plan;
  return (
    <div className="rounded-lg bg-sunken py-1.5 pr-1 pl-3">
      <div className="flex items-center">
        <p className="min-w-0 grow text-sm font-medium">
          <span className="block text-xs font-normal text-muted">
            {failure ? `It ${ACTIONS[action].missed}` : ACTIONS[action].coming}
          </span>{" "}
          <Time value={at} clock />
        </p>
        {mayChange && <IconButton label={`Change the time to ${action}`} icon={LuPencil} onClick={onEdit} />}
        {mayChange && <IconButton label={`Do not ${action} later`} icon={LuX} onClick={onCancel} />}
      </div>
      {failure && (
        <p className="mt-1 pr-2 text-xs wrap-anywhere text-danger first-letter:uppercase">{failure}</p>
      )}
    </div>
  );
}

/** When the document is to go live and to come down. */
export function SchedulePanel({ document }: { document: OpenDocument }): ReactNode {
  const { data: plans = [], error, show, reload } = useDocumentData(document, api.schedule.find);
  const [editing, edit] = useState<ScheduledAction>();
  const { can, state } = document.editorial;
  if (!document.drafts || (!can.publish && plans.length === 0)) return null;

  function cancel(plan: Scheduled) {
    show(plans.filter((other) => other !== plan));
    api.schedule.cancel(plan.id).catch((failure: unknown) => {
      show(plans);
      reload();
      notifyFailure({ title: "It was not taken off the schedule.", details: [reasonFor(failure)] });
    });
  }

  const planFor = (action: ScheduledAction) => plans.find((plan) => plan.action === action);
  const offers = [
    { action: "publish", icon: LuCalendarClock, applies: state !== "published" || planFor("unpublish") },
    { action: "unpublish", icon: LuCalendarOff, applies: state !== "draft" || planFor("publish") },
  ] as const;
  return (
    <section aria-label="Schedule" className="space-y-2">
      <h2 className="text-[0.8125rem] font-medium">Schedule</h2>
      {error !== undefined && !failedWith(error, 0, 401, 404) && (
        <LoadFailureNotice what="The schedule" error={error} onRetry={reload} />
      )}
      {plans.map((plan) => (
        <Plan key={plan.action} plan={plan} onEdit={() => edit(plan.action)} onCancel={() => cancel(plan)} />
      ))}
      <div className="flex flex-wrap gap-2 *:grow empty:hidden">
        {offers
          .filter(({ action, applies }) => can.publish && applies && !planFor(action))
          .map(({ action, icon }, index) => (
            <Button key={index} icon={icon} onClick={() => edit(action)}>
              {ACTIONS[action].label} later
            </Button>
          ))}
      </div>
      {editing && (
        <ScheduleDialog
          document={document}
          action={editing}
          at={planFor(editing)?.at}
          onSet={show}
          onClose={() => edit(undefined)}
        />
      )}
    </section>
  );
}
