import type { Page } from "../site/untyped";
import { dataOf, type Send } from "../transport";

export interface BackupRun {
  startedAt: string;
  scheduled: boolean;
  file: string;
  /** Null if it failed. */
  bytes: number | null;
  error: string | null;
}

export interface BackupStatus {
  last: BackupRun | null;
  lastSuccess: BackupRun | null;
}

export interface OutboxMessage {
  id: number;
  courier: string;
  lane: string;
  recipient: string | null;
  subject: string | null;
  createdAt: string;
  attempts: number;
  /** Null once it has been given up on. */
  dueAt: string | null;
  error: string | null;
}

export interface OperationsClient {
  backups(): Promise<BackupStatus>;
  outbox(pagination: { page: number; pageSize: number }): Promise<Page<OutboxMessage>>;
  retry(id: number): Promise<void>;
  /** Every message that has failed at least once. */
  retryAll(): Promise<void>;
  /** Only one that has been given up on. */
  discard(id: number): Promise<void>;
}

export function createOperationsClient(send: Send): OperationsClient {
  return {
    backups: () => dataOf(send("GET", "/_staff/backups")),
    outbox: (pagination) => send("GET", "/_staff/outbox", { query: { pagination } }),
    retry: (id) => send("POST", `/_staff/outbox/${id}/retry`),
    retryAll: () => send("POST", "/_staff/outbox/retry"),
    discard: (id) => send("DELETE", `/_staff/outbox/${id}`),
  };
}
