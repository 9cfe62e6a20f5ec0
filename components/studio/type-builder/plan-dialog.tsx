import { diffLines } from "diff";
import { useCallback, type ReactNode } from "react";
import { Badge, type Tone } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { Notice } from "@/components/ui/notice";
import { Skeleton } from "@/components/ui/skeleton";
import { useLoaded } from "@/components/ui/use-loaded";
import type { SchemaEdit, SchemaPlan } from "@/lib/client/studio/type-builder";
import { api, reasonFor } from "../api";
import { DialogFooter } from "../form-dialog";
import { useSubmit } from "../use-submit";

const TONES: Record<SchemaPlan["changes"][number]["action"], Tone> = {
  add: "success",
  return: "success",
  rename: "accent",
  run: "neutral",
  configure: "neutral",
  convert: "warning",
  retire: "warning",
  drop: "danger",
};

function FileChange({ path, before, after }: SchemaPlan["files"][number]) {
  return (
    <details className="border-b border-line">
      <summary className="cursor-pointer py-2 font-mono text-xs wrap-anywhere">
        {path}{" "}
        <span className="font-sans text-muted">
          {before === null ? "new" : after === null ? "removed" : "changed"}
        </span>
      </summary>
      <pre className="mb-3 rounded-lg bg-sunken py-2 text-xs/5 wrap-anywhere whitespace-pre-wrap *:block *:px-3 *:no-underline">
        {diffLines(before ?? "", after ?? "").map(({ value, added, removed }, index) => {
          const Part = added ? "ins" : removed ? "del" : "span";
          const tone = added
            ? "bg-success-soft text-success"
            : removed
              ? "bg-danger-soft text-danger"
              : undefined;
          return (
            <Part key={index} className={tone}>
              {value.replace(/^(?=.)/gm, added ? "+ " : removed ? "- " : "  ")}
            </Part>
          );
        })}
      </pre>
    </details>
  );
}

function Plan({ changes, notices, files }: SchemaPlan) {
  return (
    <>
      <h3 className="text-sm font-semibold">The database</h3>
      <ul aria-label="Migration plan" className="mt-2 space-y-1.5 text-sm">
        {changes.map(({ action, summary }) => (
          <li key={summary} className="flex gap-3 wrap-anywhere">
            <Badge tone={TONES[action]}>{action}</Badge> {summary}
          </li>
        ))}
        {changes.length === 0 && <li className="text-muted">Nothing that is stored has to change.</li>}
      </ul>
      {notices.map((notice) => (
        <p key={notice} className="mt-2 rounded-lg bg-warning-soft px-3 py-2 text-sm wrap-anywhere">
          {notice}
        </p>
      ))}
      <h3 className="mt-5 text-sm font-semibold">The files</h3>
      {files.map((file) => (
        <FileChange key={file.path} {...file} />
      ))}
      {files.length === 0 && <p className="mt-2 text-sm text-muted">Your edits cancel each other out.</p>}
    </>
  );
}

interface PlanDialogProps {
  edits: SchemaEdit[];
  onApplied: () => void;
  onClose: () => void;
}

export function PlanDialog({ edits, onApplied, onClose }: PlanDialogProps): ReactNode {
  const { data: plan, error, loading } = useLoaded(useCallback(() => api.staff.types.plan(edits), [edits]));
  const { onSubmit, busy, failure } = useSubmit(async () => {
    await api.staff.types.apply(edits, plan?.id ?? "");
    onApplied();
  });
  const refusal = failure ?? (error === undefined ? undefined : reasonFor(error));
  return (
    <Dialog
      wide
      title="Review the changes"
      description="Nothing has been written yet. Whatever you remove keeps its data, and returns if you add it again."
      onClose={onClose}
    >
      <form method="post" onSubmit={onSubmit} className="mt-4">
        <div className="pb-3">
          {loading ? <Skeleton label="Rehearsing the migration" /> : plan && <Plan {...plan} />}
        </div>
        {refusal && (
          <div className="mb-3 whitespace-pre-line">
            <Notice tone="danger" title="These changes cannot be applied.">
              {refusal}
            </Notice>
          </div>
        )}
        <DialogFooter>
          <DialogActions>
            <Button data-autofocus onClick={onClose}>
              Keep editing
            </Button>
            <Button type="submit" variant="primary" busy={busy} disabled={!plan}>
              Apply
            </Button>
          </DialogActions>
        </DialogFooter>
      </form>
    </Dialog>
  );
}
