"use client";

import { useOptimistic, type ReactNode } from "react";
import { Button, buttonClass } from "@/components/ui/button";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { Time } from "@/components/ui/time";
import type { Page, Scheduled } from "@/lib/client";
import { api } from "../api";
import { useModel } from "../content/model-context";
import { describeDocument } from "../document-link";
import { useChange } from "../use-change";
import { quoted } from "../wording";
import { ACTIONS } from "./wording";

function FailureNotice({ plan }: { plan: Scheduled }) {
  const make = useChange();
  const document = describeDocument(useModel(), plan.document);
  const [isDismissed, showDismissed] = useOptimistic(false);
  if (isDismissed) return null;

  const dismiss = () =>
    make({
      optimistically: () => showDismissed(true),
      send: () => api.schedule.cancel(plan.id),
      done: "Dismissed.",
      failed: "The notice was not dismissed.",
    });

  const href = plan.binned ? "/admin/bin" : document.href;
  return (
    <Notice
      tone="danger"
      title={`${quoted(document)} ${ACTIONS[plan.action].missed} as scheduled.`}
      actions={
        <>
          {href && (
            <Link href={href} className={buttonClass()}>
              {plan.binned ? "Open the bin" : "Open"}
            </Link>
          )}
          {plan.mayChange && <Button onClick={dismiss}>Dismiss</Button>}
        </>
      }
    >
      <p className="first-letter:uppercase">{plan.failure}</p>
      <p className="mt-0.5 text-xs text-muted">
        Due <Time value={plan.at} clock />
      </p>
    </Notice>
  );
}

/** Each stays until it is dismissed, scheduled again or done by hand. */
export function FailureNotices({ failures: { data, meta } }: { failures: Page<Scheduled> }): ReactNode {
  const unlisted = meta.pagination.total - data.length;
  if (data.length === 0) return null;
  return (
    <div className="space-y-2">
      {data.map((plan) => (
        <FailureNotice key={plan.id} plan={plan} />
      ))}
      {unlisted > 0 && (
        <p className="px-4 text-sm text-danger">
          {unlisted.toLocaleString("en")} more failed, and follow as these are dealt with.
        </p>
      )}
    </div>
  );
}
