"use client";

import type { ReactNode } from "react";
import { LuListChecks } from "react-icons/lu";
import { buttonClass } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { SelectField } from "@/components/ui/field";
import { Link } from "@/components/ui/link";
import type { Page, QueuedReview } from "@/lib/client";
import { Results } from "../list/results";
import { useListNavigation } from "../list/use-list-navigation";
import { Screen } from "../shell/screen";
import { useStudio } from "../shell/studio-context";
import { QueueList } from "./queue-list";
import { QUEUE_STAGES, type QueueParams } from "./queue-params";
import { REVIEW_RIGHTS, STAGES } from "./wording";

interface QueueScreenProps {
  params: QueueParams;
  page: Page<QueuedReview>;
  isSwitchedOn: boolean;
}

function SwitchedOff() {
  const configures = useStudio().session.permissions.includes(REVIEW_RIGHTS.configure);
  const link = (
    <Link href="/admin/settings/review" className={buttonClass("primary")}>
      Set up review
    </Link>
  );
  return (
    <EmptyState icon={LuListChecks} title="Review is switched off" action={configures && link}>
      Once it is on for a type, nothing of that type is published until someone has approved it.
    </EmptyState>
  );
}

function Queue({ params: current, page }: QueueScreenProps) {
  const { params, loading, show } = useListNavigation(current);
  return (
    <>
      <div className="flex gap-2 *:max-w-48 *:grow *:basis-0">
        <SelectField
          label="Stage"
          hideLabel
          value={params.stage}
          options={[
            { value: "", label: "Any stage" },
            ...QUEUE_STAGES.map((value) => ({ value, label: STAGES[value].queued })),
          ]}
          onChange={(stage) => show({ stage })}
        />
        <SelectField
          label="Assignee"
          hideLabel
          value={params.assignee}
          options={[
            { value: "", label: "For anyone" },
            { value: "me", label: "For me" },
          ]}
          onChange={(assignee) => show({ assignee })}
        />
      </div>
      <Results pagination={page.meta.pagination} loading={loading} onPage={(page) => show({ page })}>
        {page.data.length > 0 ? (
          <QueueList entries={page.data} />
        ) : (
          <EmptyState icon={LuListChecks} title="Nothing is waiting">
            {current.stage || current.assignee
              ? "No draft matches these filters."
              : "A draft is listed here from when it is submitted until it is published."}
          </EmptyState>
        )}
      </Results>
    </>
  );
}

export function QueueScreen(props: QueueScreenProps): ReactNode {
  return (
    <Screen title="Review" subtitle={props.isSwitchedOn ? "What has waited longest comes first." : undefined}>
      {props.isSwitchedOn ? <Queue {...props} /> : <SwitchedOff />}
    </Screen>
  );
}
