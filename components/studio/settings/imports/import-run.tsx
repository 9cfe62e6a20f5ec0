"use client";

import { useTransition, type ReactNode } from "react";
import { LuUndo2 } from "react-icons/lu";
import { Button } from "@/components/ui/button";
import { notifyFailure } from "@/components/ui/toaster";
import type { Import, ImportOptions } from "@/lib/client/studio/imports";
import { api, reasonFor } from "../../api";
import { counted } from "../../wording";
import { Meter } from "./meter";
import { Outcome } from "./outcome";
import { Question } from "./question";
import { Report } from "./report";
import { useFollowed } from "./use-followed";
import { isBusy } from "./wording";

interface ImportRunProps {
  first: Import;
  /** Sends the same file again with these options. Only the page that it was chosen on still has it. */
  again?: (options: ImportOptions) => void;
}

function doingOf({ state, dryRun, name, progress }: Import): string {
  if (progress?.isFirstPass) return `Reading ${name}`;
  if (state === "undoing") return `Undoing ${name}`;
  return `${dryRun ? "Trying" : "Importing"} ${name}`;
}

/** One import: its progress while it runs, and then its report. */
export function ImportRun({ first, again }: ImportRunProps): ReactNode {
  const [run, setRun] = useFollowed(first);
  const [isSending, startSending] = useTransition();
  const { id, state, dryRun, progress, report, failure } = run;
  const act = (failed: string, send: () => Promise<void>) => () =>
    startSending(() =>
      send().catch((error: unknown) => notifyFailure({ title: failed, details: [reasonFor(error)] })),
    );
  const stop = act("It was not stopped.", () => api.staff.imports.stop(id));
  const undo = act("Nothing was undone.", async () => setRun(await api.staff.imports.undo(id)));

  const hasWrites =
    report !== null &&
    (report.counts.created + report.counts.updated > 0 || Object.keys(report.types).length > 0);
  if (again && failure?.question && !hasWrites)
    return <Question question={failure.question} onAnswer={again} />;
  const questions = failure?.question ? [failure.question] : (report?.questions ?? []);
  const actions = dryRun
    ? again &&
      hasWrites &&
      state === "done" && (
        <Button variant="primary" onClick={() => again({ dryRun: false })}>
          Import now
        </Button>
      )
    : (hasWrites || state === "interrupted") && (
        <Button icon={LuUndo2} busy={isSending} onClick={undo}>
          Undo import
        </Button>
      );

  return (
    <div className="space-y-5">
      <div role="status">
        {isBusy(run) ? (
          <div aria-live="off">
            <Meter
              label={doingOf(run)}
              share={progress?.share ?? null}
              detail={counted(progress?.items ?? 0, "item")}
              action={
                state === "running" && (
                  <Button busy={isSending} onClick={stop}>
                    Stop
                  </Button>
                )
              }
            />
          </div>
        ) : (
          <Outcome run={run} actions={actions} />
        )}
      </div>
      {again &&
        state !== "undone" &&
        questions.map((question) => <Question key={question.option} question={question} onAnswer={again} />)}
      {!isBusy(run) && report && Object.values(report.counts).some(Boolean) && (
        <Report report={report} isLinked={state !== "undone"} />
      )}
    </div>
  );
}
