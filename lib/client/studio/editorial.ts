import type { Omission, Page, Version } from "../answers";
import { ifMatch, pathOf } from "../document";
import { queryString } from "../query-string";
import { dataOf, type Call, type Send } from "../transport";
import type {
  AuditEntry,
  AuditFilter,
  AuditSummary,
  CalendarDay,
  Diff,
  FailedJob,
  QueuedReview,
  Review,
  ReviewStage,
  ReviewUpdate,
  Scheduled,
  ScheduledAction,
} from "./editorial-types";

/** One translation of a document of any type. */
export interface TranslationAddress {
  route: string;
  single: boolean;
  documentId: string;
  locale: string | null;
}

interface Paged {
  pagination?: { page?: number; pageSize?: number };
}

export interface EditorialClient {
  history: {
    /** Newest first. */
    list(document: TranslationAddress, query?: Paged): Promise<Page<Version>>;
    /** Without `from`, against the version before `to`. */
    diff(document: TranslationAddress, ids: { to: number; from?: number | undefined }): Promise<Diff>;
    /** Answers what it had to leave out. */
    restore(document: TranslationAddress, id: number, ifRevision?: number): Promise<Omission[]>;
  };
  review: {
    /** Null if the type needs no review. */
    find(document: TranslationAddress): Promise<Review | null>;
    update(document: TranslationAddress, update: ReviewUpdate, ifRevision?: number): Promise<Review>;
    queue(query?: Paged & { stage?: ReviewStage | undefined; mine?: boolean }): Promise<Page<QueuedReview>>;
    /** The uids of the types that need review. */
    types(): Promise<string[]>;
    setRequired(route: string, required: boolean): Promise<void>;
  };
  schedule: {
    find(document: TranslationAddress): Promise<Scheduled[]>;
    /** `at` has an offset, or is what the clocks of `zone` will show. */
    set(
      document: TranslationAddress,
      plan: { action: ScheduledAction; at: string; zone?: string },
    ): Promise<Scheduled[]>;
    cancel(id: number): Promise<void>;
    list(query?: Paged & { from?: string; to?: string; failed?: boolean }): Promise<Page<Scheduled>>;
    calendar(query: { month: string; zone: string }): Promise<CalendarDay[]>;
  };
  failedJobs: {
    list(): Promise<FailedJob[]>;
    dismiss(name: string): Promise<void>;
  };
  audit: {
    list(query?: AuditFilter & Paged): Promise<Page<AuditEntry>>;
    summary(): Promise<AuditSummary>;
    exportPath(filter: AuditFilter): string;
  };
}

function about({ locale }: TranslationAddress, query?: object, ifRevision?: number): Call {
  return {
    query: { ...query, locale: locale ?? undefined },
    headers: ifMatch(ifRevision),
  };
}

export function createEditorialClient(send: Send): EditorialClient {
  const versions = ({ route, single, documentId }: TranslationAddress): string =>
    `${single ? `/${route}` : pathOf(`/${route}`, documentId)}/versions`;
  const under = (base: string, { route, documentId }: TranslationAddress): string =>
    pathOf(`/_staff/${base}/${route}`, documentId);
  return {
    history: {
      list: (document, query) => send("GET", versions(document), about(document, query)),
      diff: (document, { to, from }) =>
        dataOf(send("GET", `${versions(document)}/${to}/diff`, about(document, { from }))),
      async restore(document, id, ifRevision) {
        const call = about(document, { fields: ["id"] }, ifRevision);
        const path = `${versions(document)}/${id}/restore`;
        return (await send<{ meta: { leftOut: Omission[] } }>("POST", path, call)).meta.leftOut;
      },
    },
    review: {
      find: (document) => dataOf(send("GET", under("reviews", document), about(document))),
      update: (document, body, ifRevision) =>
        dataOf(send("POST", under("reviews", document), { ...about(document, {}, ifRevision), body })),
      queue: (query) => send("GET", "/_staff/reviews", { query }),
      types: () => dataOf(send("GET", "/_staff/reviewed-types")),
      setRequired: (route, required) =>
        send("PUT", `/_staff/reviewed-types/${route}`, { body: { required } }),
    },
    schedule: {
      find: (document) => dataOf(send("GET", under("schedule", document), about(document))),
      set: (document, body) =>
        dataOf(send("POST", under("schedule", document), { ...about(document), body })),
      cancel: (id) => send("DELETE", `/_staff/schedule/${id}`),
      list: (query) => send("GET", "/_staff/schedule", { query }),
      calendar: (query) => dataOf(send("GET", "/_staff/calendar", { query })),
    },
    failedJobs: {
      list: () => dataOf(send("GET", "/_staff/failed-jobs")),
      dismiss: (name) => send("DELETE", pathOf("/_staff/failed-jobs", name)),
    },
    audit: {
      list: (query) => send("GET", "/_staff/audit", { query }),
      summary: () => dataOf(send("GET", "/_staff/audit/summary")),
      exportPath: (filter) => `/api/_staff/audit/export${queryString(filter)}`,
    },
  };
}
