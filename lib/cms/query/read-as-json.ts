import { noteRead } from "../cache/collect-tags";
import type { Context } from "../context";
import type { JsonMember, JsonReader, JsonWriter } from "../database/database";
import { allOf, column, join, sql, type Sql } from "../database/sql";
import { storageOf } from "../fields/scalars";
import type { ScalarField, Shape } from "../schema/model";
import { compileSort } from "./compile-sort";
import { compiledOnce } from "./compiled-once";
import type { Populate, Query, Selection } from "./query";
import { readRows } from "./read";
import { aliasOf, hop, rootRows, type View } from "./visibility";

// Most of a page's cost is in handing its values from the database to JavaScript, one by one, only to write them as
// JSON. So the database writes a plain selection itself, in one statement, to the same bytes.

/** The statement grows with all that is asked for, even where no entry has it, and is kept once prepared. */
const MOST_FIELDS = 200;

interface Compiled {
  read: JsonReader;
  shapesRead: Shape[];
}

/** True if it is the same for every caller, and asks for nothing but stored values and whole relations. */
function isPlain({ fields, virtuals, populate }: Selection): boolean {
  return virtuals.length === 0 && !fields.some(({ gate }) => gate) && populate.every(isPlainRelation);
}

function isPlainRelation({ field, selections: [selection], count, window }: Populate): boolean {
  const hasOneShape = field.kind !== "morph" && !(field.kind === "component" && field.zone);
  if (!hasOneShape || !selection || selection.filter || count || window) return false;
  return selection.sort.every(({ steps }) => steps.length === 0) && isPlain(selection);
}

function nestedIn({ populate }: Selection): Selection[] {
  return populate.flatMap(({ selections }) => selections.flatMap((one) => [one, ...nestedIn(one)]));
}

function countFields(selections: readonly Selection[]): number {
  return selections.reduce((sum, { fields, populate }) => sum + fields.length + populate.length, 0);
}

function relatedOf(json: JsonWriter, outer: View, from: Shape, { field, selections }: Populate): Sql {
  const [selection] = selections as [Selection];
  const step = { from, field, to: selection.shape };
  const { view, tables, conditions, parentKey, childKey, position } = hop(outer, step);
  const belongs = sql`${childKey} = ${column(aliasOf(outer), parentKey)}`;
  const source = sql`from ${join(tables, " cross join ")} where ${allOf([belongs, json.step(position), ...conditions])}`;
  const entry = entryOf(json, view, selection);
  // An index allows one such link, so there is nothing to sort.
  if (field.kind === "link" && !field.inverse && field.relation.toOne) return json.first(entry, source);
  const order = [...compileSort(view, selection.sort), position, column(aliasOf(view), "id")];
  return (field.many ? json.list : json.first)(entry, source, join(order));
}

function entryOf(json: JsonWriter, view: View, { shape, fields, populate }: Selection): Sql {
  const stored = (field: ScalarField): Sql => column(aliasOf(view), field.column);
  const scalars = fields.map((field): JsonMember => {
    const isJson = field.type === "json" || field.type === "blocks";
    return [field.name, json.value(stored(field), isJson ? "json" : storageOf(field.type))];
  });
  const related = populate.map((one): JsonMember => [one.field.name, relatedOf(json, view, shape, one)]);
  return json.object(scalars, related, fields.filter(hasAnyLength).map(stored));
}

function hasAnyLength({ name, type }: ScalarField): boolean {
  return storageOf(type) === "text" && !["date", "time", "datetime"].includes(type) && name !== "documentId";
}

const known = compiledOnce<Selection["populate"], Compiled | null>();

function compiled(ctx: Context, json: JsonWriter, query: Query): Compiled | null {
  const { type, selection, locale, draft, inBin, withEditorial, withHighlights } = query;
  if (draft || inBin || withEditorial || withHighlights || !ctx.settings.locales.includes(locale))
    return null;
  return known(selection.populate, locale, () => {
    const nested = nestedIn(selection);
    if (!isPlain(selection) || countFields([selection, ...nested]) > MOST_FIELDS) return null;
    const entry = entryOf(json, rootRows(ctx, query).view, selection);
    return { read: json.reader(entry, type.table), shapesRead: nested.map(({ shape }) => shape) };
  });
}

/** What `readRows` gives, as a list in JSON. */
export async function readAsJson(ctx: Context, query: Query, rows: readonly number[]): Promise<string> {
  const { json } = ctx.db.dialect;
  // A slow query is read field by field, so that each of its statements can run apart.
  const plain = json && rows.length > 0 && !ctx.slowQueries.isSlow(query) && compiled(ctx, json, query);
  if (plain) {
    for (const shape of plain.shapesRead) noteRead(ctx.actor, shape, true);
    const written = await plain.read(ctx.db, rows);
    if (written !== null) return written;
  }
  return JSON.stringify((await readRows(ctx, query, rows)).map(({ entry }) => entry));
}
