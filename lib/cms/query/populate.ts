import type { Context } from "../context";
import { allOf, column, join, sql, type Sql } from "../database/sql";
import { invalid } from "../errors";
import { limits } from "../limits";
import { isLocalized, type Shape } from "../schema/model";
import { groupBy, type Dictionary } from "../values";
import { isLongText, textIn, tooMuchText, weigh, type Budget } from "./answer-size";
import { compileFilter } from "./compile-filter";
import { compileSort } from "./compile-sort";
import { valueFor } from "./gates";
import type { Populate, Selection } from "./query";
import { decodeScalars, selectScalars } from "./select";
import { computeVirtuals, fieldsToRead } from "./virtuals";
import { aliasOf, hop, viewOf, type Hop, type View } from "./visibility";

export interface KeyedRow {
  _row: number;
  documentId?: string;
  locale?: string;
}

/** An entry on its way into an answer. */
export interface Node {
  row: KeyedRow;
  entry: Dictionary;
  /** How often it appears there: entries with one key share their related entries. */
  copies: number;
}

interface ChildRow extends KeyedRow {
  _parent: unknown;
  _position: number;
}

/** One answer in the making. */
export interface Answer extends Budget {
  ctx: Context;
  draft: boolean;
}

const READ_UNWEIGHED = 1000;

/** The columns that populating needs, whatever fields were asked for. */
export function keyColumns(shape: Shape): string[] {
  return shape.kind === "component" ? ["_row"] : ["_row", "documentId", "locale"];
}

function fromWhere(
  { view, tables, conditions, parentKey, childKey }: Hop,
  { filter }: Selection,
  parents: Node[],
): Sql {
  const keys = [...new Set(parents.map(({ row }) => row[parentKey]))];
  const all = [
    view.ctx.db.dialect.isIn(childKey, keys),
    ...conditions,
    ...(filter ? [compileFilter(view, filter)] : []),
  ];
  // SQLite keeps the order of a cross join, so it starts from the parents' links.
  return sql`from ${join(tables, " cross join ")} where ${allOf(all)}`;
}

/** Adds to the count, since a field of several shapes is counted one shape at a time. */
async function countRelated(path: Hop, selection: Selection, name: string, parents: Node[]): Promise<void> {
  const rows = await path.view.ctx.db.all<{ _parent: unknown; count: number }>(
    sql`select ${path.childKey} as _parent, count(*) as count ${fromWhere(path, selection, parents)} group by ${path.childKey}`,
  );
  const counts = new Map(rows.map((row) => [row._parent, row.count]));
  for (const { row, entry } of parents)
    (entry[name] as { count: number }).count += counts.get(row[path.parentKey]) ?? 0;
}

/** A few rows are simply read. Many that hold long text are weighed first, so that too much is never loaded. */
async function readChildren(
  answer: Answer,
  path: Hop,
  selection: Selection,
  parents: Node[],
): Promise<ChildRow[]> {
  const { ctx, entriesLeft, textLeft } = answer;
  const alias = aliasOf(path.view);
  const order = [...compileSort(path.view, selection.sort), path.position, column(alias, "id")];
  const fields = fieldsToRead(selection);
  const columns = selectScalars(alias, fields, keyColumns(selection.shape), (field) =>
    valueFor(ctx, alias, field),
  );
  const source = fromWhere(path, selection, parents);
  const read = (atMost: number): Promise<ChildRow[]> =>
    ctx.db.all(sql`
      select ${columns}, ${path.childKey} as _parent, ${path.position} as _position
      ${source} order by ${join(order)} limit ${atMost + 1}`);

  const texts = fields.filter(isLongText).map((field) => column(alias, field.column));
  if (texts.length === 0 || textLeft === Infinity) return read(entriesLeft);
  const few = await read(Math.min(entriesLeft, READ_UNWEIGHED));
  if (few.length <= READ_UNWEIGHED) return few;
  const bytes = await weigh(ctx, texts, sql`${source} limit ${entriesLeft + 1}`);
  if (bytes <= textLeft) return read(entriesLeft);
  answer.textLeft -= bytes;
  throw tooMuchText();
}

async function loadRelated(
  answer: Answer,
  path: Hop,
  selection: Selection,
  parents: Node[],
): Promise<(Node & { row: ChildRow })[]> {
  const rows = await readChildren(answer, path, selection, parents);
  const copiesOf = new Map<unknown, number>();
  for (const { row, copies } of parents)
    copiesOf.set(row[path.parentKey], (copiesOf.get(row[path.parentKey]) ?? 0) + copies);
  const nodes = rows.map((row) => ({
    row,
    entry: decodeScalars(row, selection.fields),
    copies: copiesOf.get(row._parent) ?? 0,
  }));
  for (const { copies } of nodes) answer.entriesLeft -= copies;
  if (answer.entriesLeft < 0) {
    throw invalid(
      `An answer holds at most ${limits.entriesPerAnswer} entries. Populate less, or ask for a smaller page.`,
    );
  }
  for (const { row, copies } of nodes) answer.textLeft -= copies * textIn(row);
  if (answer.textLeft < 0) throw tooMuchText();
  return nodes;
}

/** Narrows a hop to one page for each parent. The pages are chosen by row, so sorting carries no long text along. */
function paged(path: Hop, selection: Selection, parents: Node[], { window }: Populate): Hop {
  if (!window) return path;
  const alias = aliasOf(path.view);
  const order = [...compileSort(path.view, selection.sort), path.position, column(alias, "id")];
  const ranked = sql`
    select ${path.childKey} as _parent, ${column(alias, "_row")},
      row_number() over (partition by ${path.childKey} order by ${join(order)}) - ${window.offset} as _rank
    ${fromWhere(path, selection, parents)}`;
  const isOnPage = sql`(${path.childKey}, ${column(alias, "_row")}) in (
    select _parent, _row from (${ranked}) ranked where _rank between 1 and ${window.limit})`;
  return { ...path, conditions: [...path.conditions, isOnPage] };
}

/** Gives each parent its value of one field, and answers the entries that it read. */
export async function populateField(
  answer: Answer,
  from: Shape,
  wanted: Populate,
  parents: Node[],
  locale: string,
): Promise<Node[]> {
  const { field, selections, count } = wanted;
  const view: View = viewOf(answer.ctx, { draft: answer.draft, locale });
  const hopTo = ({ shape }: Selection): Hop => hop(view, { from, field, to: shape });
  if (count) {
    for (const { entry } of parents) entry[field.name] = { count: 0 };
    for (const selection of selections) await countRelated(hopTo(selection), selection, field.name, parents);
    return [];
  }

  const shapeKey =
    field.kind === "morph" ? "__type" : field.kind === "component" && field.zone && "__component";
  let parentKey: Hop["parentKey"] = "_row";
  let children: (Node & { row: ChildRow })[] = [];
  for (const selection of selections) {
    const path = paged(hopTo(selection), selection, parents, wanted);
    const nodes = await loadRelated(answer, path, selection, parents);
    await populate(answer, selection, nodes, locale);
    if (shapeKey) for (const { entry } of nodes) entry[shapeKey] = selection.shape.uid;
    parentKey = path.parentKey;
    children = children.concat(nodes);
  }
  if (shapeKey) children.sort((a, b) => a.row._position - b.row._position);

  const byParent = groupBy(children, ({ row }) => row._parent);
  for (const { row, entry } of parents) {
    const related = (byParent.get(row[parentKey]) ?? []).map((child) => child.entry);
    entry[field.name] = field.many ? related : (related[0] ?? null);
  }
  return children;
}

/**
 * Adds related entries to `nodes`, with one statement for each field and locale however many they are,
 * and then their virtual attributes.
 */
export async function populate(
  answer: Answer,
  selection: Selection,
  nodes: Node[],
  outerLocale: string,
): Promise<void> {
  const localeOf = ({ row }: Node): string => (isLocalized(selection.shape) && row.locale) || outerLocale;
  for (const [locale, parents] of groupBy(nodes, localeOf)) {
    for (const wanted of selection.populate)
      await populateField(answer, selection.shape, wanted, parents, locale);
  }
  if (selection.virtuals.length === 0) return;
  for (const { row, entry } of nodes) await computeVirtuals(answer.ctx, selection, row, entry);
}
