import type { AuditFilter } from "@/lib/client";
import { parseListParams, textParam, type ListParams, type SearchParams } from "../list/list-params";

/** `from` and `to` are instants, so that an address means the same to a reader in another zone. */
export interface AuditParams extends ListParams {
  action: string;
  actor: string;
  documentId: string;
  from: string;
  to: string;
}

export const NO_FILTERS = { q: "", action: "", actor: "", documentId: "", from: "", to: "" };

export function instantParam(value: SearchParams[string]): string {
  const text = textParam(value);
  return /^\d{4}-/.test(text) && new Date(text).toJSON() === text ? text : "";
}

export function parseAuditParams(search: SearchParams): AuditParams {
  const actor = textParam(search.actor);
  return {
    ...parseListParams(search),
    action: textParam(search.action),
    actor: /^(staff|token|member|system|anonymous)(:\d{1,9})?$/.test(actor) ? actor : "",
    documentId: textParam(search.documentId),
    from: instantParam(search.from),
    to: instantParam(search.to),
  };
}

export function auditFilter({ page, q, ...others }: AuditParams): AuditFilter {
  return Object.fromEntries(Object.entries({ ...others, _q: q }).filter(([, value]) => value !== ""));
}
