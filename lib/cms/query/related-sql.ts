import { noteRead } from "../cache/collect-tags";
import type { Context } from "../context";
import { allOf, column, join, sql, type Sql } from "../database/sql";
import { isLongText } from "./answer-size";
import { compileFilter } from "./compile-filter";
import { compileSort } from "./compile-sort";
import { compiledOnce } from "./compiled-once";
import { valueFor } from "./gates";
import type { Populate, Query, Selection, Step } from "./query";
import { keyColumns, selectScalars } from "./select";
import { fieldsToRead } from "./virtuals";
import { aliasOf, hop, viewOf, type Hop } from "./visibility";

type Version = Pick<Query, "draft" | "locale">;

/** The parts of a statement that reads one field's related entries, whichever their parents are. */
export interface RelatedSql extends Pick<Hop, "parentKey" | "childKey"> {
  step: Step;
  columns: Sql;
  /** Those of the columns that may be long. */
  texts: Sql[];
  row: Sql;
  tables: Sql;
  conditions: Sql;
  order: Sql;
}

function compile(ctx: Context, version: Version, step: Step, selection: Selection): RelatedSql {
  const { view, tables, conditions, parentKey, childKey, position } = hop(viewOf(ctx, version), step);
  const alias = aliasOf(view);
  const fields = fieldsToRead(selection);
  const scalars = selectScalars(alias, fields, keyColumns(step.to), (field) => valueFor(ctx, alias, field));
  return {
    step,
    parentKey,
    childKey,
    columns: sql`${scalars}, ${childKey} as _parent, ${position} as _position`,
    texts: fields.filter(isLongText).map((field) => column(alias, field.column)),
    row: column(alias, "_row"),
    // SQLite keeps the order of a cross join, so it starts from the parents' links.
    tables: join(tables, " cross join "),
    conditions: allOf(selection.filter ? [...conditions, compileFilter(view, selection.filter)] : conditions),
    order: join([...compileSort(view, selection.sort), position, column(alias, "id")]),
  };
}

/** Drafts and gates differ from caller to caller, and a filter or a deep sort may lead to either. */
function isSameForAll({ settings }: Context, { draft, locale }: Version, selection: Selection): boolean {
  return (
    !draft &&
    settings.locales.includes(locale) &&
    !selection.filter &&
    selection.sort.every(({ steps, field }) => steps.length === 0 && !field.gate) &&
    !fieldsToRead(selection).some(({ gate }) => gate)
  );
}

const known = compiledOnce<Selection, RelatedSql>();

/** A selection that is nested belongs to one step, so it can stand for both. */
export function relatedSql(ctx: Context, version: Version, step: Step, selection: Selection): RelatedSql {
  if (!isSameForAll(ctx, version, selection)) return compile(ctx, version, step, selection);
  noteRead(ctx.actor, step.to, true);
  return known(selection, version.locale, () => compile(ctx, version, step, selection));
}

/** `from … where …` for some parents; with a `window`, for one page of each. */
export function sourceFor(
  { db }: Context,
  { parentKey, childKey, row, tables, conditions, order }: RelatedSql,
  parents: readonly { row: Partial<Record<Hop["parentKey"], unknown>> }[],
  window?: Populate["window"],
): Sql {
  const keys = [...new Set(parents.map((parent) => parent.row[parentKey]))];
  const source = sql`from ${tables} where ${db.dialect.isIn(childKey, keys)} and ${conditions}`;
  if (!window) return source;
  // The pages are chosen by row, so sorting carries no long text along.
  const ranked = sql`select ${childKey} as _parent, ${row},
    row_number() over (partition by ${childKey} order by ${order}) - ${window.offset} as _rank ${source}`;
  return sql`${source} and (${childKey}, ${row}) in (
    select _parent, _row from (${ranked}) ranked where _rank between 1 and ${window.limit})`;
}
