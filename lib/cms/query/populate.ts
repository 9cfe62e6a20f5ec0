import type { Context } from "../context";
import { rowCount, sql, type Sql } from "../database/sql";
import { invalid } from "../errors";
import { limits } from "../limits";
import { isLocalized, type Shape } from "../schema/model";
import { groupBy, type Dictionary } from "../values";
import { textIn, tooMuchText, weigh, type Budget } from "./answer-size";
import type { Populate, Selection } from "./query";
import { relatedSql, sourceFor, type RelatedSql } from "./related-sql";
import { decodeScalars } from "./select";
import { computeVirtuals } from "./virtuals";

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
interface Answer extends Budget {
  ctx: Context;
  draft: boolean;
}

const READ_UNWEIGHED = 1000;

/** Adds to the count, since a field of several shapes is counted one shape at a time. */
async function countRelated({ ctx }: Answer, path: RelatedSql, name: string, parents: Node[]): Promise<void> {
  const statement = sql`select ${path.childKey} as _parent, count(*) as count
    ${sourceFor(ctx, path, parents)} group by ${path.childKey}`;
  const rows = await ctx.slowQueries.read<{ _parent: unknown; count: number }>(ctx, statement, path.step);
  const counts = new Map(rows.map((row) => [row._parent, row.count]));
  for (const { row, entry } of parents)
    (entry[name] as { count: number }).count += counts.get(row[path.parentKey]) ?? 0;
}

/** A few rows are simply read. Many that hold long text are weighed first, so that too much is never loaded. */
async function readChildren(answer: Answer, path: RelatedSql, source: Sql): Promise<ChildRow[]> {
  const { ctx, entriesLeft, textLeft } = answer;
  const { columns, order, texts, step } = path;
  const read = (atMost: number): Promise<ChildRow[]> =>
    ctx.slowQueries.read(
      ctx,
      sql`select ${columns} ${source} order by ${order} limit ${rowCount(atMost + 1)}`,
      step,
    );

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
  path: RelatedSql,
  selection: Selection,
  parents: Node[],
  window: Populate["window"],
): Promise<(Node & { row: ChildRow })[]> {
  const rows = await readChildren(answer, path, sourceFor(answer.ctx, path, parents, window));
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

/** Gives each parent its value of one field, and answers the entries that it read. */
export async function populateField(
  answer: Answer,
  from: Shape,
  wanted: Populate,
  parents: Node[],
  locale: string,
): Promise<Node[]> {
  const { field, selections, count } = wanted;
  const pathTo = (selection: Selection): RelatedSql =>
    relatedSql(answer.ctx, { draft: answer.draft, locale }, { from, field, to: selection.shape }, selection);
  if (count) {
    for (const { entry } of parents) entry[field.name] = { count: 0 };
    for (const selection of selections) await countRelated(answer, pathTo(selection), field.name, parents);
    return [];
  }

  const shapeKey =
    field.kind === "morph" ? "__type" : field.kind === "component" && field.zone && "__component";
  let parentKey: RelatedSql["parentKey"] = "_row";
  let children: (Node & { row: ChildRow })[] = [];
  for (const selection of selections) {
    const path = pathTo(selection);
    const nodes = await loadRelated(answer, path, selection, parents, wanted.window);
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
  if (selection.populate.length + selection.virtuals.length === 0) return;
  const localeOf = ({ row }: Node): string => (isLocalized(selection.shape) && row.locale) || outerLocale;
  for (const [locale, parents] of groupBy(nodes, localeOf)) {
    for (const wanted of selection.populate)
      await populateField(answer, selection.shape, wanted, parents, locale);
  }
  if (selection.virtuals.length === 0) return;
  for (const { row, entry } of nodes) await computeVirtuals(answer.ctx, selection, row, entry);
}
