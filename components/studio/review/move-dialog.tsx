import { useState, type ReactNode } from "react";
import { TextArea } from "@/components/ui/field";
import { notify } from "@/components/ui/toaster";
import type { Review, ReviewMove } from "@/lib/client";
import { api, failedWith } from "../api";
import { FormDialog } from "../form-dialog";
import { savedRevision, type OpenDocument } from "../open-document";
import { AssigneeField } from "./assignee-field";
import { MOVES } from "./wording";

interface MoveDialogProps {
  document: OpenDocument;
  people: Review["people"];
  move: ReviewMove;
  onMoved: (review: Review) => void;
  onClose: () => void;
}

function explainChanged(error: unknown): never {
  if (!failedWith(error, 412)) throw error;
  throw new Error("Someone has changed it since you opened it. Reload the page and read it again.");
}

export function MoveDialog({ document, people, move, onMoved, onClose }: MoveDialogProps): ReactNode {
  const { label, done, description, next } = MOVES[move];
  const [assignee, setAssignee] = useState<number | null>(null);

  async function submit(valueOf: (field: string) => string) {
    const revision = await savedRevision(document);
    const update = { move, comment: valueOf("comment"), ...(next && { assignee }) };
    const guard = move === "approve" ? revision : undefined;
    onMoved(await api.review.update(document, update, guard).catch(explainChanged));
    onClose();
    notify({ title: done });
  }

  return (
    <FormDialog
      title={label}
      description={description}
      submitLabel={label}
      onSubmit={submit}
      onClose={onClose}
    >
      {(errors) => (
        <>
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
        </>
      )}
    </FormDialog>
  );
}
