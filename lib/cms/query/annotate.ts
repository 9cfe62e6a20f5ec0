import { may } from "../access/rights";
import { purgeTime } from "../bin/retention";
import type { Context } from "../context";
import type { SearchPhrases } from "../database/database";
import type { Row } from "../documents/rows";
import type { ContentType } from "../schema/model";
import { highlight } from "../search/highlight";
import { plainText } from "../search/plain-text";
import { decode } from "../fields/scalars";
import type { Dictionary } from "../values";
import type { Query } from "./query";

/** The engine's own columns that `annotations` reads for this query. */
export function annotationColumns({ inBin, withEditorial }: Query): string[] {
  return [
    ...(inBin ? ["_deleted_at", "_deleted_by"] : []),
    ...(withEditorial ? ["_state", "_created_by", "_updated_by"] : []),
  ];
}

function editorial(ctx: Context, type: ContentType, row: Row): Dictionary {
  const actions = ["update", "publish", "bin", "restore", "purge"] as const;
  // That someone else's draft has changed is itself news of that draft.
  const hidden = row._state === "modified" && !may(ctx, type, "readDrafts", row);
  return {
    state: hidden ? "published" : row._state,
    revision: row._revision,
    updatedBy: JSON.parse(row._updated_by),
    can: Object.fromEntries(actions.map((action) => [action, may(ctx, type, action, row)])),
  };
}

function highlights(type: ContentType, row: object, phrases: SearchPhrases): Dictionary {
  const found: Dictionary = {};
  for (const field of type.searchFields) {
    const parts = highlight(plainText(field, decode(field.type, (row as Dictionary)[field.column])), phrases);
    if (parts) found[field.name] = parts;
  }
  return found;
}

/** What an entry carries besides its fields: its place in the bin, and whatever the query asked for. */
export function annotations(ctx: Context, query: Query, row: Row): Dictionary {
  const { type, search } = query;
  return {
    ...(query.inBin &&
      row._deleted_at && {
        deleted: true,
        deleted_at: row._deleted_at,
        deleted_by: JSON.parse(row._deleted_by ?? "null"),
        purge_at: purgeTime(ctx, row._deleted_at),
      }),
    ...(query.withEditorial && { editorial: editorial(ctx, type, row) }),
    ...(query.withHighlights && search && { highlights: highlights(type, row, search) }),
  };
}
