import { identifier, raw, sql, type Sql } from "../../database/sql";
import { SetupError } from "../../errors";
import type { Plugin } from "../../plugin";
import type { Model } from "../../schema/model";
import type { Transition } from "../plan/transition";
import type { RowKey, Store } from "../row-tree";
import { columnOf, isType, RETIRED_STAGE, shapeNamed, type StoredShape } from "../stored-model";

const NAMED_ROWS = 20;

/** One migration under way. Its `model` is the stored model as it will be afterwards. */
export interface Work extends Store {
  transition: Transition;
  live: Model;
  plugins: readonly Plugin[];
  defaultLocale: string;
  /** A project's migration has just run, and may have changed any row. */
  rowsMayDiffer: boolean;
  /** Gathered, so that a person learns of as many as possible at once. */
  obstacles: string[];
}

/** Stored data stands in the way of a change of the model. */
export class ObstacleError extends SetupError {}

export interface RowInTheWay extends RowKey {
  /** The value, or whatever else helps to mend it. */
  detail?: string;
}

interface Named {
  documentId: string;
  locale: string;
  _draft: number;
  _deleted_at: string | null;
  title: unknown;
}

export function abridged(value: unknown): string {
  const text = JSON.stringify(value);
  return text.length > 60 ? `${text.slice(0, 59)}…` : text;
}

/** Names a document, or for a component item the document that holds it. */
async function nameOf({ db, model }: Store, shape: StoredShape, row: number): Promise<string> {
  const source = sql`from ${identifier(shape.table)} where _row = ${row}`;
  if (!isType(shape)) {
    const item = await db.get<{ _owner: number; _owner_type: string }>(
      sql`select _owner, _owner_type ${source}`,
    );
    return item ? nameOf({ db, model }, shapeNamed(model, item._owner_type), item._owner) : shape.name;
  }
  const title = shape.title ? identifier(columnOf({ name: shape.title })) : raw("null");
  const found = await db.get<Named>(
    sql`select "documentId", locale, _draft, _deleted_at, ${title} as title ${source}`,
  );
  if (!found) return shape.name;
  const marks = [
    found.locale,
    found._deleted_at && "in the bin",
    (shape.retired || found._draft >= RETIRED_STAGE) && "retired",
  ].filter(Boolean);
  return [
    shape.name,
    found.documentId,
    found.title && abridged(found.title),
    marks[0] && `(${marks.join(", ")})`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** Records an obstacle, unless `rows` is empty. A draft and its published version are named once. */
export async function objectTo(
  work: Work,
  reason: string,
  shape: StoredShape,
  rows: readonly RowInTheWay[],
): Promise<void> {
  const lines = new Set<string>();
  let index = 0;
  for (const { _row, detail } of rows) {
    if (lines.size === NAMED_ROWS) break;
    lines.add([await nameOf(work, shape, _row), detail].filter(Boolean).join(": "));
    index += 1;
  }
  if (index < rows.length) lines.add(`and ${rows.length - index} more rows`);
  if (lines.size > 0) work.obstacles.push([reason, ...lines].join("\n    "));
}

/** The same, for the rows that a query selects as `_row`. */
export async function objectToAny(work: Work, reason: string, shape: StoredShape, query: Sql): Promise<void> {
  await objectTo(work, reason, shape, await work.db.all<RowInTheWay>(query));
}

export function stopAtObstacles({ obstacles }: Work): void {
  if (obstacles.length > 0) throw new ObstacleError(obstacles.map((obstacle) => `- ${obstacle}`).join("\n"));
}
