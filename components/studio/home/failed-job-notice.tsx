"use client";

import { useOptimistic, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { Time } from "@/components/ui/time";
import type { FailedJob } from "@/lib/client";
import { api } from "../api";
import { useChange } from "../use-change";

export function FailedJobNotice({ job: { name, message, failedAt } }: { job: FailedJob }): ReactNode {
  const make = useChange();
  const [isDismissed, showDismissed] = useOptimistic(false);
  const dismiss = () =>
    make({
      optimistically: () => showDismissed(true),
      send: () => api.failedJobs.dismiss(name),
      done: "Dismissed. It returns if the job fails again.",
      failed: "The notice was not dismissed.",
    });
  if (isDismissed) return null;
  return (
    <Notice
      tone="danger"
      title={`The job “${name}” failed.`}
      actions={<Button onClick={dismiss}>Dismiss</Button>}
    >
      <p className="wrap-anywhere">{message}</p>
      <p className="mt-0.5 text-xs text-muted">
        Last tried <Time value={failedAt} clock />. The server’s log says more.
      </p>
    </Notice>
  );
}
