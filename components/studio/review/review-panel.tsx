import { useEffect, useEffectEvent, useState, type ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { notifyFailure } from "@/components/ui/toaster";
import type { Review, ReviewMove } from "@/lib/client";
import { api, failedWith, reasonFor } from "../api";
import { LoadFailureNotice } from "../load-failure-notice";
import type { OpenDocument } from "../open-document";
import { useDocumentData } from "../use-document-data";
import { AssigneeField } from "./assignee-field";
import { CommentForm, Notes } from "./conversation";
import { MoveDialog } from "./move-dialog";
import { MOVES, STAGES } from "./wording";

interface ReviewPanelProps {
  document: OpenDocument;
  onChange?: (review: { holdsPublishing: boolean }) => void;
}

const ORDER: ReviewMove[] = ["submit", "approve", "send-back", "withdraw"];

/** Where the document stands, what can be done about that, and what has been said. Nothing, if it needs no review. */
export function ReviewPanel({ document, onChange }: ReviewPanelProps): ReactNode {
  const { data: review, error, show, reload } = useDocumentData(document, api.review.find);
  const [move, setMove] = useState<ReviewMove>();
  const holdsPublishing = Boolean(review && review.stage !== "approved");
  const report = useEffectEvent(() => onChange?.({ holdsPublishing }));
  useEffect(() => report(), [holdsPublishing]);

  if (!review) {
    // Someone who may read only the published version has no review to see.
    if (error === undefined || review === null || failedWith(error, 403)) return null;
    return (
      <div>
        <LoadFailureNotice what="The review" error={error} onRetry={reload} />
      </div>
    );
  }

  function assign(current: Review, assignee: number | null) {
    show({ ...current, assignee });
    api.review.update(document, { assignee }).then(show, (failure: unknown) => {
      show(current);
      notifyFailure({ title: "It was not assigned.", details: [reasonFor(failure)] });
    });
  }

  const { stage, people, assignee, mayComment } = review;
  const isSettled = document.editorial.state === "published" && stage !== "in-review";
  // Whoever may send it back has no need to withdraw it too.
  const moves = ORDER.filter((name) => review.moves.includes(name)).slice(0, 2);
  return (
    <section aria-label="Review" className="space-y-3">
      <div className="flex items-center justify-between gap-2">
        <h2 className="text-[0.8125rem] font-medium">Review</h2>
        <div role="status" className="flex">
          {isSettled ? (
            <Badge>Nothing to review</Badge>
          ) : (
            <Badge tone={STAGES[stage].tone}>{STAGES[stage].label}</Badge>
          )}
        </div>
      </div>
      {!isSettled && moves.length > 0 && (
        <div className="flex flex-wrap gap-2 *:grow">
          {moves.map((name, index) => (
            <Button
              key={index}
              variant={MOVES[name].next ? "primary" : "secondary"}
              onClick={() => setMove(name)}
            >
              {MOVES[name].label}
            </Button>
          ))}
        </div>
      )}
      {!isSettled && mayComment && (
        <AssigneeField
          label="Assignee"
          people={people}
          stage={stage}
          value={assignee}
          onChange={(id) => assign(review, id)}
        />
      )}
      {mayComment && <CommentForm document={document} onSent={show} />}
      <Notes notes={review.notes} />
      {move && (
        <MoveDialog
          document={document}
          people={people}
          move={move}
          onMoved={show}
          onClose={() => {
            setMove(undefined);
            reload();
          }}
        />
      )}
    </section>
  );
}
