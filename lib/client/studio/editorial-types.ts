import type { ActorRef, FieldStep } from "../answers";

export interface TextPart {
  text: string;
  change: "same" | "added" | "removed";
}

export interface LinkChange {
  documentId: string;
  change: "same" | "added" | "removed" | "moved";
  /** What has become of the linked document since. */
  status: "present" | "binned" | "gone";
  title: string | null;
  image?: string;
}

export type Change = { path: FieldStep[] } & (
  | { kind: "text"; parts: TextPart[] }
  | { kind: "value"; before: unknown; after: unknown }
  | { kind: "links"; links: LinkChange[] }
  | { kind: "item"; change: "added" | "removed" | "moved" }
);

export interface Diff {
  /** Null if no version comes before `to`. */
  from: number | null;
  to: number;
  changes: Change[];
}

export interface FailedJob {
  name: string;
  message: string;
  failedAt: string;
}

/** A translation, as a list of many types names it. */
export interface DocumentRef {
  uid: string;
  documentId: string;
  locale: string | null;
  title: string | null;
}

export type ReviewStage = "draft" | "in-review" | "approved";
export type ReviewMove = "submit" | "withdraw" | "approve" | "send-back";

export interface ReviewNote {
  id: number;
  createdAt: string;
  actor: ActorRef;
  /** `edit` is an edit that ended an approval. */
  event: ReviewMove | "assign" | "comment" | "edit";
  comment: string | null;
  assignee: string | null;
}

export interface Review {
  stage: ReviewStage;
  assignee: number | null;
  /** Those that the caller may make now. */
  moves: ReviewMove[];
  mayComment: boolean;
  /** The staff who may read the draft, each with the stages at which they can take it further. */
  people: { id: number; name: string; stages: ReviewStage[] }[];
  /** Newest first. */
  notes: ReviewNote[];
}

export interface ReviewUpdate {
  move?: ReviewMove;
  assignee?: number | null;
  comment?: string;
}

export interface QueuedReview {
  document: DocumentRef;
  stage: ReviewStage;
  since: string;
  assignee: string | null;
  submitter: string | null;
}

export type ScheduledAction = "publish" | "unpublish";

export interface Scheduled {
  id: number;
  document: DocumentRef;
  action: ScheduledAction;
  at: string;
  actor: ActorRef;
  failure: string | null;
  binned: boolean;
  mayChange: boolean;
}

export interface CalendarDay {
  /** Such as `2030-03-14`. */
  day: string;
  /** The first few. */
  entries: Scheduled[];
  pagination: { total: number };
}

export interface AuditEntry {
  id: number;
  createdAt: string;
  actor: ActorRef;
  via: string;
  action: string;
  subject: string | null;
  type: string | null;
  documentId: string | null;
  locale: string | null;
  details: Record<string, unknown>;
}

export interface AuditFilter {
  /** A whole action, such as `content.publish`, or its area. */
  action?: string;
  /** A kind, or a kind and an id, such as `staff:1`. */
  actor?: string;
  type?: string;
  documentId?: string;
  from?: string;
  to?: string;
  _q?: string;
}

export interface AuditSummary {
  actions: string[];
  actors: ActorRef[];
  /** 0 is for ever. */
  retentionDays: number;
}
