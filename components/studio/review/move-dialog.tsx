import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { TextArea } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { notify } from "@/components/ui/toaster";
import type { Review, ReviewMove } from "@/lib/client";
import { api, failedWith, reasonFor } from "../api";
import { savedRevision, type OpenDocument } from "../open-document";
import { useSubmit } from "../use-submit";
import { AssigneeField } from "./assignee-field";
import { MOVES } from "./wording";

interface MoveDialogProps {
  document: OpenDocument;
  people: Review["people"];
  move: ReviewMove;
  onMoved: (review: Review) => void;
  onClose: () => void;
}

function explain(error: unknown): string {
  return failedWith(error, 412)
    ? "Someone has changed it since you opened it. Reload the page and read it again."
    : reasonFor(error);
}

export function MoveDialog({ document, people, move, onMoved, onClose }: MoveDialogProps): ReactNode {
  const { label, done, description, next } = MOVES[move];
  const [assignee, setAssignee] = useState<number | null>(null);
  const { onSubmit, busy, errors, failure } = useSubmit(async (valueOf) => {
    const revision = await savedRevision(document);
    const update = { move, comment: valueOf("comment"), ...(next && { assignee }) };
    onMoved(await api.review.update(document, update, move === "approve" ? revision : undefined));
    onClose();
    notify({ title: done });
  }, explain);

  return (
    <Dialog title={label} description={description} onClose={onClose}>
      <form onSubmit={onSubmit} className="mt-4 space-y-4">
        {next && (
          <AssigneeField
            label={next.role}
            people={people}
            stage={next.stage}
            value={assignee}
            onChange={setAssignee}
          />
        )}
        <TextArea
          data-autofocus
          label="Comment"
          name="comment"
          placeholder="Optional"
          error={errors.comment}
        />
        {failure && <Notice tone="danger" title={failure} />}
        <DialogActions>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary" busy={busy}>
            {label}
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}
