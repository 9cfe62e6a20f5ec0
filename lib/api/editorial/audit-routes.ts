import { exportAudit, listAudit, READ_AUDIT, summarizeAudit, type AuditEntry } from "@/lib/cms";
import type { Routes } from "../call";
import { csvResponse } from "../csv";
import { pageResponse } from "../page-response";
import { queryOf } from "../request";
import { allNeed } from "../rights";

const columns: Record<string, (entry: AuditEntry) => unknown> = {
  Id: ({ id }) => id,
  Time: ({ createdAt }) => createdAt,
  Actor: ({ actor }) => actor.name,
  "Actor kind": ({ actor }) => actor.kind,
  "Actor id": ({ actor }) => actor.id,
  Via: ({ via }) => via,
  Action: ({ action }) => action,
  Subject: ({ subject }) => subject,
  Type: ({ type }) => type,
  "Document id": ({ documentId }) => documentId,
  Locale: ({ locale }) => locale,
  Details: ({ details }) => (Object.keys(details).length > 0 ? JSON.stringify(details) : null),
};

async function* rowsOf(entries: AsyncIterable<AuditEntry>): AsyncGenerator<unknown[]> {
  for await (const entry of entries) yield Object.values(columns).map((valueOf) => valueOf(entry));
}

/** No route writes to it. */
export const auditRoutes: Routes = allNeed(
  { permission: READ_AUDIT },
  {
    "/api/_staff/audit": {
      GET: async (call) => pageResponse(call, await listAudit(call.var.ctx, queryOf(call))),
    },
    "/api/_staff/audit/summary": {
      GET: async (call) => call.json({ data: await summarizeAudit(call.var.ctx) }),
    },
    "/api/_staff/audit/export": {
      async GET(call) {
        const entries = await exportAudit(call.var.ctx, queryOf(call));
        return csvResponse("audit-log.csv", Object.keys(columns), rowsOf(entries));
      },
    },
  },
);
