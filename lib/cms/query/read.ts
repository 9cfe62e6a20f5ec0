import type { Context } from "../context";
import { identifier, raw, sql, type Sql } from "../database/sql";
import type { Row } from "../documents/rows";
import { limits } from "../limits";
import { annotationColumns, annotations } from "./annotate";
import { textAllowedTo } from "./answer-size";
import { chooseRows } from "./choose";
import { compiledOnce } from "./compiled-once";
import { valueFor } from "./gates";
import { populate } from "./populate";
import type { Entry, Query, Selection } from "./query";
import { decodeScalars, keyColumns, selectScalars } from "./select";
import { fieldsToRead } from "./virtuals";

/** An entry, and the revision of the document that it shows. */
interface Found {
  entry: Entry;
  revision: number;
}

const knownSelects = compiledOnce<Selection["fields"], Sql>();

function selectRows(ctx: Context, query: Query): Sql {
  const { type, selection, withHighlights, withEditorial, inBin } = query;
  const fields = withHighlights
    ? [...fieldsToRead(selection), ...type.searchFields]
    : fieldsToRead(selection);
  const compile = (): Sql => {
    const others = [...keyColumns(type), "_revision", ...annotationColumns(query)];
    const columns = selectScalars("t0", fields, others, (field) => valueFor(ctx, "t0", field));
    return sql`select ${columns} from ${identifier(type.table)} t0`;
  };
  // A gate opens to some callers only.
  return fields.some(({ gate }) => gate)
    ? compile()
    : knownSelects(fields, `${inBin} ${withEditorial}`, compile);
}

/** Reads rows that have already been chosen, and gives them in that order. */
export async function readRows(ctx: Context, query: Query, rowIds: readonly number[]): Promise<Found[]> {
  if (rowIds.length === 0) return [];
  const { selection } = query;
  const rows = await ctx.db.all<Row>(
    sql`${selectRows(ctx, query)} where ${ctx.db.dialect.isIn(raw("t0._row"), rowIds)}`,
  );
  const byId = new Map(rows.map((row) => [row._row, row]));
  const nodes = rowIds
    .map((id) => byId.get(id))
    .filter((row) => row !== undefined)
    .map((row) => ({
      row,
      copies: 1,
      entry: Object.assign(decodeScalars(row, selection.fields), annotations(ctx, query, row)),
    }));

  const answer = {
    ctx,
    draft: query.draft,
    entriesLeft: Math.max(limits.entriesPerAnswer - nodes.length, 0),
    textLeft: textAllowedTo(ctx),
  };
  await populate(answer, selection, nodes, query.locale);
  return nodes.map(({ row, entry }) => ({ entry: entry as Entry, revision: row._revision }));
}

export async function readMatching(ctx: Context, query: Query, documentId?: string): Promise<Found[]> {
  return readRows(ctx, query, await chooseRows(ctx, query, documentId));
}
