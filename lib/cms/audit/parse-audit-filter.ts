import { z } from "zod";
import { parseForm } from "../access/parse-form";
import type { Context } from "../context";
import { allOf, raw, sql, type Sql } from "../database/sql";
import { instantParameter } from "../query/instant-parameter";

function text(name: string): z.ZodOptional<z.ZodString> {
  return z
    .string(`${name} must be text.`)
    .regex(/^[^\0]*$/, `${name} must be text.`)
    .optional();
}

const ACTOR = "actor must be a kind, or a kind and an id, such as staff:1.";

const format = z.strictObject({
  /** A whole action, or only its area. */
  action: text("action"),
  actor: z
    .string(ACTOR)
    .regex(/^(staff|token|member|system|anonymous)(:\d{1,9})?$/, ACTOR)
    .optional(),
  via: text("via"),
  type: text("type"),
  documentId: text("documentId"),
  from: instantParameter("from").optional(),
  to: instantParameter("to").optional(),
  _q: text("_q"),
});

/** The condition on the log's rows that these parameters ask for. `to` is the first moment left out. */
export function parseAuditFilter({ db: { dialect } }: Context, params: unknown): Sql {
  const { action, actor, via, type, documentId, from, to, _q } = parseForm(format, params);
  const [kind, id] = actor?.split(":") ?? [];
  const area = `${action}.`;
  const names = dialect.lower(raw("(coalesce(subject, '') || ' ' || actor_name)"));
  const conditions = [
    action && sql`(action = ${action} or substr(action, 1, cast(${area.length} as integer)) = ${area})`,
    kind && sql`actor_kind = ${kind}`,
    id && sql`actor_id = ${Number(id)}`,
    via && sql`via = ${via}`,
    type && sql`type = ${type}`,
    documentId && sql`document_id = ${documentId}`,
    from && sql`created_at >= ${from}`,
    to && sql`created_at < ${to}`,
    _q && dialect.contains(names, _q.trim().toLowerCase()),
  ];
  return allOf(conditions.filter((condition) => typeof condition === "object"));
}
