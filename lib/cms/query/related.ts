import { authorize } from "../access/rights";
import type { Context } from "../context";
import { identifier, raw, sql } from "../database/sql";
import { isLocalized, type NestedField, type Shape } from "../schema/model";
import { groupBy, type Dictionary } from "../values";
import type { Budget } from "./answer-size";
import { parseSelection } from "./parse-selection";
import { populateField, type KeyedRow, type Node } from "./populate";
import { ALL_LOCALES, type Populate } from "./query";
import { isClosedRelation } from "./readable";

/** The status and locale that an entry was read with, which its related entries follow. */
interface Origin {
  draft: boolean;
  locale: string | undefined;
  row?: KeyedRow;
}

// A symbol stays out of JSON, and survives the copies that a project's code makes with `...`.
const ORIGIN = Symbol("origin");

type Held = Dictionary & { [ORIGIN]?: Origin };

interface StoredRow extends KeyedRow {
  id: number;
  _draft: number;
  _deleted_at: string | null;
}

export interface RelatedRequest extends Pick<Populate, "window"> {
  shape: Shape;
  field: NestedField;
  /** `filters` and `sort`, as `populate` takes them. */
  options: Dictionary;
  /** Reading takes from it. */
  budget: Budget;
}

/** Notes what an entry was asked for with, for a type that has no drafts or no locales to show it by. */
export function withOrigin<Entry extends Dictionary>(entry: Entry, origin: Omit<Origin, "row">): Entry {
  return { ...entry, [ORIGIN]: origin };
}

/** Documents that came from elsewhere cost one statement, to find their rows. */
async function originsOf(
  ctx: Context,
  shape: Shape,
  entries: readonly Held[],
): Promise<(Origin | undefined)[]> {
  const unplaced = entries.filter((entry) => !entry[ORIGIN]?.row).map(({ documentId }) => String(documentId));
  if (shape.kind === "component" || unplaced.length === 0) return entries.map((entry) => entry[ORIGIN]);
  const rows = await ctx.db.all<StoredRow>(sql`
    select _row, id, "documentId", locale, _draft, _deleted_at from ${identifier(shape.table)}
    where ${ctx.db.dialect.isIn(raw('"documentId"'), [...new Set(unplaced)])}`);
  const rowsOf = groupBy(rows, ({ documentId }) => documentId);

  return entries.map((entry) => {
    const given = entry[ORIGIN];
    if (given?.row) return given;
    const isDraft = shape.drafts && entry.publishedAt === null;
    const locale = entry.locale ?? given?.locale ?? ctx.settings.locales[0];
    const isIt = (row: StoredRow): boolean =>
      entry.id === undefined
        ? row._deleted_at === null && (!shape.localized || row.locale === locale)
        : row.id === Number(entry.id);
    const row = rowsOf
      .get(String(entry.documentId))
      ?.find((one) => one._draft === Number(isDraft) && isIt(one));
    return { row, draft: shape.drafts ? isDraft : given?.draft === true, locale: given?.locale };
  });
}

/**
 * One relation, component or zone of entries that the caller already holds, under the rules of `populate`
 * and at its cost: one statement for each status and locale. An entry that is not stored keeps its own value.
 */
export async function readRelated(
  ctx: Context,
  { shape, field, options, window, budget }: RelatedRequest,
  entries: readonly Dictionary[],
): Promise<unknown[]> {
  if (field.kind === "link" && isClosedRelation(ctx, field)) authorize(ctx, field.target, "find");
  const [wanted] = parseSelection(ctx, shape, { populate: { [field.name]: options } }).populate;
  const origins = await originsOf(ctx, shape, entries);
  const parents = entries.map((entry, index) => {
    const { row, draft = false, locale: asked = ALL_LOCALES } = origins[index] ?? {};
    const locale =
      (isLocalized(shape) && row?.locale) || (asked === ALL_LOCALES ? ctx.settings.locales[0] : asked);
    return { row, draft, locale, copies: 1, entry: { [field.name]: entry[field.name] } };
  });

  const stored = parents.filter((parent): parent is typeof parent & Node => parent.row !== undefined);
  for (const group of groupBy(stored, ({ draft, locale }) => `${draft} ${locale}`).values()) {
    const [first] = group;
    if (!first || !wanted) continue;
    const { draft, locale } = first;
    const answer = { ctx, draft, ...budget };
    try {
      for (const { row, entry } of await populateField(answer, shape, { ...wanted, window }, group, locale))
        (entry as Held)[ORIGIN] = { row, draft, locale };
    } finally {
      budget.entriesLeft = answer.entriesLeft;
      budget.textLeft = answer.textLeft;
    }
  }
  return parents.map(({ entry }) => entry[field.name] ?? (field.many ? [] : null));
}
