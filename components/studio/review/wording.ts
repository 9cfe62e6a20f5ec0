import type { Tone } from "@/components/ui/badge";
import type { ReviewMove, ReviewNote, ReviewStage } from "@/lib/client";

export const REVIEW_RIGHTS = {
  approve: "plugin::review.moves.approve",
  configure: "plugin::review.settings.update",
};

/** `queued` names the stage in a list of what is waiting, and `nobody` is what having no assignee means. */
export const STAGES: Record<ReviewStage, { label: string; queued: string; tone: Tone; nobody: string }> = {
  draft: { label: "Not submitted", queued: "With its writer", tone: "neutral", nobody: "Nobody" },
  "in-review": { label: "In review", queued: "In review", tone: "accent", nobody: "Anyone who may approve" },
  approved: {
    label: "Approved",
    queued: "Ready to publish",
    tone: "success",
    nobody: "Anyone who may publish",
  },
};

interface MoveWording {
  label: string;
  done: string;
  description: string;
  /** The stage whose assignee is asked for, and what that person is called. */
  next?: { stage: ReviewStage; role: string };
}

export const MOVES: Record<ReviewMove, MoveWording> = {
  submit: {
    label: "Submit for review",
    done: "Submitted for review.",
    description: "The reviewer gets a mail with a link to this draft.",
    next: { stage: "in-review", role: "Reviewer" },
  },
  approve: {
    label: "Approve",
    done: "Approved.",
    description: "You approve the draft as you see it. Any later edit needs approval again.",
    next: { stage: "approved", role: "Publisher" },
  },
  "send-back": {
    label: "Request changes",
    done: "Sent back for changes.",
    description: "It goes back to whoever submitted it, with your comment.",
  },
  withdraw: {
    label: "Withdraw",
    done: "Withdrawn from review.",
    description: "It leaves the reviewers’ list until it is submitted again.",
  },
};

/** What follows the name of whoever did it. */
export function describeNote({ event, assignee }: ReviewNote): string {
  const phrases: Record<ReviewNote["event"], string> = {
    submit: assignee ? `asked ${assignee} for a review` : "asked for a review",
    approve: assignee ? `approved it, for ${assignee} to publish` : "approved it",
    "send-back": "requested changes",
    withdraw: "withdrew it",
    assign: assignee ? `assigned it to ${assignee}` : "left it unassigned",
    comment: "commented",
    edit: "edited it, so it needs approval again",
  };
  return phrases[event];
}
