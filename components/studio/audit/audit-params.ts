import type { AuditFilter } from "@/lib/client";
import {
  parseDayParams,
  parseListParams,
  textParam,
  type DayParams,
  type ListParams,
  type SearchParams,
} from "../list/list-params";

export interface AuditParams extends ListParams, DayParams {
  action: string;
  actor: string;
  documentId: string;
}

export const NO_FILTERS = { q: "", action: "", actor: "", documentId: "", from: "", to: "" };

export function parseAuditParams(search: SearchParams): AuditParams {
  const actor = textParam(search.actor);
  return {
    ...parseListParams(search),
    action: textParam(search.action),
    actor: /^(staff|token|member|system|anonymous)(:\d{1,9})?$/.test(actor) ? actor : "",
    documentId: textParam(search.documentId),
    ...parseDayParams(search),
  };
}

export function auditFilter({ page, q, ...others }: AuditParams): AuditFilter {
  return Object.fromEntries(Object.entries({ ...others, _q: q }).filter(([, value]) => value !== ""));
}
