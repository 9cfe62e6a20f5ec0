import { identifier, raw, sql } from "../../database/sql";
import { decode, encode, storageOf } from "../../fields/scalars";
import type { Model } from "../../schema/model";
import { eachRow } from "../each-row";
import { haveSameForm } from "../plan/form";
import { movesOf, type ShapeMove } from "../plan/transition";
import { columnOf, labelOf, type StoredScalar, type StoredShape } from "../stored-model";
import { convertValue, type Target } from "./convert-value";
import { addColumn, defaultFor, dropColumn } from "./create-tables";
import { abridged, objectTo, type RowInTheWay, type Work } from "./work";

const SPARE_COLUMN = "~converted";

export function targetOf(model: Model, { name: uid }: StoredShape, { name, type }: StoredScalar): Target {
  const field = (model.types.get(uid) ?? model.components.get(uid))?.fields.get(name);
  return field?.kind === "scalar" ? field.rules : { type };
}

async function convertColumn(
  work: Work,
  shape: StoredShape,
  from: StoredScalar,
  to: StoredScalar,
): Promise<void> {
  const { db } = work;
  const table = identifier(shape.table);
  const column = identifier(columnOf(to));
  const target = targetOf(work.live, shape, to);
  await addColumn(db, shape.table, SPARE_COLUMN, { type: storageOf(to.type) });

  const refused: RowInTheWay[] = [];
  const stored = from.type === "biginteger" ? sql`cast(${column} as text)` : column;
  const scan = {
    table: shape.table,
    columns: sql`_row, ${stored} as stored`,
    where: sql`${column} is not null`,
  };
  for await (const { _row, stored } of eachRow<{ _row: number; stored: unknown }>(db, scan)) {
    const value = decode(from.type, stored);
    const converted = convertValue(value, from.type, target);
    const isSecret = from.type === "password" || to.type === "password";
    if (converted === undefined) refused.push({ _row, detail: isSecret ? undefined : abridged(value) });
    else if (refused.length === 0)
      await db.run(
        sql`update ${table} set ${identifier(SPARE_COLUMN)} = ${encode(to.type, converted)} where _row = ${_row}`,
      );
  }
  await objectTo(
    work,
    `These values of ${labelOf(shape, to)} do not convert from ${from.type} to ${to.type}:`,
    shape,
    refused,
  );

  if (refused.length > 0) return dropColumn(db, shape.table, SPARE_COLUMN);
  await dropColumn(db, shape.table, columnOf(to));
  await db.run(sql`alter table ${table} rename column ${identifier(SPARE_COLUMN)} to ${column}`);
}

/** What was written under the new name wins. The older value takes its place in the retired field. */
async function absorb(
  { db, live }: Work,
  shape: StoredShape,
  field: StoredScalar,
  newer: StoredScalar,
): Promise<void> {
  const [kept, retired] = [identifier(columnOf(field)), identifier(columnOf(newer))];
  const filler = encode(field.type, defaultFor(live, shape, field));
  const wasWritten = filler === null ? raw("1 = 1") : sql`(${retired} <> ${filler} or ${kept} is null)`;
  await db.run(sql`update ${identifier(shape.table)} set ${kept} = ${retired}, ${retired} = ${kept}
    where ${retired} is not null and ${wasWritten}`);
}

export async function convertScalars(work: Work, shape: ShapeMove): Promise<void> {
  for (const { before, after, absorbs } of movesOf(shape, "scalar")) {
    if (before && !haveSameForm(before, after)) await convertColumn(work, shape.after, before, after);
    if (absorbs && work.obstacles.length === 0) await absorb(work, shape.after, after, absorbs);
  }
}
