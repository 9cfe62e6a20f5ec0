import { ownerKey } from "../access/actor";
import { reachOf } from "../access/rights";
import type { Context } from "../context";
import { anyOf, column, identifier, raw, sql, type Sql } from "../database/sql";
import type { ContentType, Gate, ScalarField } from "../schema/model";
import { gatesOf } from "../search/search-index";

// A field with `gatedBy` is withheld in SQL, wherever its value is used. To someone who is not admitted it is
// null: in answers, filters and sorts alike, so there is nothing to probe for.

function isShut(alias: string, { by }: Gate): Sql {
  return sql`coalesce(${column(alias, by.column)}, 0) <> 0`;
}

/** A draft that drops the price must not give away what is still being sold. */
function isShutWhileLive(alias: string, gate: Gate): Sql {
  if (!gate.type.drafts) return raw("1 = 0");
  return sql`(${column(alias, "_draft")} = 1 and exists (
    select 1 from ${identifier(gate.type.table)} live
    where live.id = ${column(alias, "id")} and live._draft = 0 and ${isShut("live", gate)}))`;
}

/** Admitted are those who may edit the document, and whoever a plugin lets in. Null if that is every document. */
function admission(caller: Context, alias: string, type: ContentType): Sql | null {
  const ctx = caller.actor.principal ? caller.as(caller.actor.principal) : caller;
  const reach = reachOf(ctx, type, "update");
  if (reach === "all") return null;
  const opened = ctx.plugins.flatMap((plugin) => plugin.opensGates?.(ctx, type) ?? []);
  return anyOf([
    ...(reach === "own" ? [sql`${column(alias, "_created_by")} = ${ownerKey(ctx.actor)}`] : []),
    ...opened.map((documents) => sql`${column(alias, "documentId")} in (${documents})`),
  ]);
}

/** A field's value as this caller may know it. */
export function valueFor(ctx: Context, alias: string, field: ScalarField): Sql {
  const value = column(alias, field.column);
  const admitted = field.gate && admission(ctx, alias, field.gate.type);
  if (!field.gate || !admitted) return value;
  const shut = sql`(${isShut(alias, field.gate)} or ${isShutWhileLive(alias, field.gate)})`;
  return sql`(case when not ${shut} or ${admitted} then ${value} end)`;
}

/** Ties a match in the search index to its row. Of a gated row's two entries, only the caller's counts. */
export function joinsSearchEntry(ctx: Context, alias: string, type: ContentType, entry: Sql): Sql {
  const row = column(alias, "_row");
  const gates = gatesOf(type);
  if (gates.length === 0) return sql`${row} = ${entry}`;
  const shut = anyOf(gates.map((gate) => isShut(alias, gate)));
  const admitted = admission(ctx, alias, type) ?? raw("1 = 1");
  // Such a draft has no entry without the gated words, so it is not found at all.
  const onlyWhileLive = sql`(not ${shut} and ${anyOf(gates.map((gate) => isShutWhileLive(alias, gate)))})`;
  return sql`${row} = abs(${entry}) and (${entry} < 0) = (${shut} and ${admitted})
    and (${admitted} or not ${onlyWhileLive})`;
}
