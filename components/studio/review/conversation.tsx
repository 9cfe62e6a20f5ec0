import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { TextArea } from "@/components/ui/field";
import { Time } from "@/components/ui/time";
import type { Review, ReviewNote } from "@/lib/client";
import { api } from "../api";
import type { OpenDocument } from "../open-document";
import { useSubmit } from "../use-submit";
import { useUnloadWarning } from "../use-unload-warning";
import { describeNote } from "./wording";

const NOTES_AT_FIRST = 3;

export function CommentForm(props: { document: OpenDocument; onSent: (review: Review) => void }): ReactNode {
  const [text, setText] = useState("");
  useUnloadWarning(text.trim() !== "");
  const { onSubmit, busy, errors, failure } = useSubmit(async () => {
    props.onSent(await api.review.update(props.document, { comment: text }));
    // Whatever was typed while it was on its way stays.
    setText((typed) => (typed.startsWith(text) ? typed.slice(text.length) : typed));
  });
  return (
    <form onSubmit={onSubmit} className="[&_textarea]:min-h-9">
      <TextArea
        label="Add a comment"
        hideLabel
        name="comment"
        placeholder="Add a comment"
        value={text}
        onChange={(event) => setText(event.target.value)}
        error={errors.comment ?? failure}
      />
      {text.trim() && (
        <Button type="submit" busy={busy} className="mt-2 w-full">
          Send comment
        </Button>
      )}
    </form>
  );
}

/** Newest first. */
export function Notes({ notes }: { notes: ReviewNote[] }): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  if (notes.length === 0) return null;
  return (
    <div>
      <ol aria-label="Review activity" className="space-y-2.5 text-xs/5 wrap-anywhere">
        {notes.slice(0, showsAll ? undefined : NOTES_AT_FIRST).map((note) => (
          <li key={note.id}>
            <p className="text-muted">
              <span className="font-medium text-ink">{note.actor.name}</span> {describeNote(note)} ·{" "}
              <Time value={note.createdAt} recent />
            </p>
            {note.comment && (
              <p className="mt-1 rounded-lg bg-sunken px-2.5 py-1.5 text-sm whitespace-pre-wrap">
                {note.comment}
              </p>
            )}
          </li>
        ))}
      </ol>
      {notes.length > NOTES_AT_FIRST && (
        <Button
          variant="quiet"
          aria-expanded={showsAll}
          onClick={() => setShowsAll(!showsAll)}
          className="mt-1 w-full"
        >
          {showsAll ? "Show less" : `Show ${notes.length - NOTES_AT_FIRST} earlier`}
        </Button>
      )}
    </div>
  );
}
