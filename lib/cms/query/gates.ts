import { ownerKey } from "../access/actor";
import { reachOf } from "../access/rights";
import type { Context } from "../context";
import { anyOf, column, raw, sql, type Sql } from "../database/sql";
import type { ContentType, Gate, ScalarField } from "../schema/model";
import { gatesOf } from "../search/search-index";

// A field with `gatedBy` is withheld in SQL, wherever its value is used. To someone who is not admitted it is
// null: in answers, filters and sorts alike, so there is nothing to probe for.

function isShut(alias: string, { by }: Gate): Sql {
  return sql`coalesce(${column(alias, by.column)}, 0) <> 0`;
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
  return sql`(case when not ${isShut(alias, field.gate)} or ${admitted} then ${value} end)`;
}

/** Ties a match in the search index to its row. Of a gated row's two entries, only the caller's counts. */
export function joinsSearchEntry(ctx: Context, alias: string, type: ContentType, entry: Sql): Sql {
  const row = column(alias, "_row");
  const gates = gatesOf(type);
  if (gates.length === 0) return sql`${row} = ${entry}`;
  const shut = anyOf(gates.map((gate) => isShut(alias, gate)));
  const admitted = admission(ctx, alias, type) ?? raw("1 = 1");
  return sql`${row} = abs(${entry}) and (${entry} < 0) = (${shut} and ${admitted})`;
}
