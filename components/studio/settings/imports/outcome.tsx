import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import type { Import } from "@/lib/client/studio/imports";
import { counted, nameOf } from "../../wording";
import { inStudioWords } from "./in-studio-words";
import { ReportLines } from "./report-lines";
import { describeNew } from "./wording";

const INTERRUPTED = "Its process ended before it did. Import the same file again to go on from there.";

function Undone({ binned, restored, failed, notes }: NonNullable<Import["undone"]>) {
  const lines = notes.map(({ title, message }) => ({ origin: nameOf({ name: title }), text: message }));
  return (
    <div>
      <Notice tone={failed > 0 ? "warning" : "neutral"} title={failed > 0 ? "Partly undone" : "Undone"}>
        {counted(binned, "entry", "entries")} went to the bin, and {restored.toLocaleString("en")} returned to
        an earlier version.
      </Notice>
      <ReportLines open title="Notes on the undo" total={lines.length} lines={lines} />
    </div>
  );
}

/** How an import ended, in a sentence. */
export function Outcome({ run, actions }: { run: Import; actions: ReactNode }): ReactNode {
  const { state, dryRun, report, failure, undone } = run;
  if (state === "undone" && undone) return <Undone {...undone} />;
  if (state !== "done" || !report)
    return (
      <Notice
        tone={state === "failed" ? "danger" : "warning"}
        title={`The ${dryRun ? "dry run" : "import"} ${failure?.question ? "stopped to ask" : "ended early"}`}
        actions={actions}
      >
        {failure ? inStudioWords(failure.message) : INTERRUPTED}
      </Notice>
    );
  const { refused, updated } = report.counts;
  const made = describeNew(report) || "nothing new";
  return (
    <Notice
      tone={refused > 0 ? "warning" : dryRun ? "accent" : "success"}
      title={`${dryRun ? "Would import" : "Imported"} ${made}`}
      actions={actions}
    >
      {[
        `Format: ${report.format}.`,
        updated > 0 && `${counted(updated, "entry", "entries")} ${dryRun ? "would be " : ""}updated.`,
        refused > 0 && `${refused.toLocaleString("en")} ${dryRun ? "would be " : ""}refused.`,
        dryRun && "This was a dry run: nothing has changed.",
      ]
        .filter(Boolean)
        .join(" ")}
    </Notice>
  );
}
