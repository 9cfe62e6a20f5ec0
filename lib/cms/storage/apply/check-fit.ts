import { identifier, join, sql, type Sql } from "../../database/sql";
import { formOf } from "../plan/form";
import { movesOf, type FieldMove, type ShapeMove } from "../plan/transition";
import { inField } from "../row-tree";
import {
  columnOf,
  componentsOf,
  labelOf,
  RETIRED_STAGE,
  shapeNamed,
  type StoredField,
  type StoredItems,
  type StoredLinks,
  type StoredShape,
} from "../stored-model";
import { objectToAny, type Work } from "./work";

// Links and component items are stored alike in every form of their field. So these need no
// converting, only a check that they fit the new form.

function ownersOfItems(
  { model }: Work,
  shape: StoredShape,
  field: StoredItems,
  uids: readonly string[],
): Sql {
  const selects = uids.map(
    (uid) =>
      sql`select _owner as _row from ${identifier(shapeNamed(model, uid).table)} where ${inField(shape, field)}`,
  );
  return join([sql`select 0 as _row where 1 = 0`, ...selects], " union all ");
}

function rowsWithData(work: Work, shape: StoredShape, field: StoredField): Sql {
  if (field.kind === "items") return ownersOfItems(work, shape, field, componentsOf(field));
  if (field.kind === "links") return sql`select distinct source as _row from ${identifier(field.table)}`;
  return sql`select _row from ${identifier(shape.table)} where ${identifier(columnOf(field))} is not null`;
}

/** What is replaced rather than retired must hold nothing. */
export async function checkEmpty(work: Work, { after: shape, spent, fields }: ShapeMove): Promise<void> {
  if (spent) {
    const reason = `The type or component that ${shape.name} is renamed from cannot take its place while it has entries of its own:`;
    await objectToAny(work, reason, shape, sql`select _row from ${identifier(shape.table)}`);
  }
  for (const { after: field } of fields.filter((move) => move.spent === "empty")) {
    const reason = `The values of ${labelOf(shape, field)} (${formOf(field)}) do not convert to the field that takes its name:`;
    await objectToAny(work, reason, shape, rowsWithData(work, shape, field));
  }
}

export async function checkItems(work: Work, move: ShapeMove): Promise<void> {
  const shape = move.after;
  for (const { before, after: field } of movesOf(move, "items")) {
    if (!before || field.zone || formOf(before) === formOf(field)) continue;
    const refusal = `To become ${formOf(field)}, ${labelOf(shape, field)} must not hold`;
    const others = before.components.filter((uid) => !field.components.includes(uid));
    await objectToAny(work, `${refusal} other components:`, shape, ownersOfItems(work, shape, field, others));
    if (field.many) continue;
    const owners = ownersOfItems(work, shape, field, field.components);
    const crowded = sql`select _row from (${owners}) items group by _row having count(*) > 1`;
    await objectToAny(work, `${refusal} several items:`, shape, crowded);
  }
}

export async function checkLinks(
  work: Work,
  shape: StoredShape,
  { before, after: field }: FieldMove<StoredLinks>,
): Promise<void> {
  const links = identifier(field.table);
  const documentsOf = (uid: string): Sql =>
    sql`select 1 from ${identifier(shapeNamed(work.model, uid).table)} d where d."documentId" = l.target`;
  const refusal = `To become ${formOf(field)}, ${labelOf(shape, field)} must not link to`;
  if (field.target && before && before.target !== field.target) {
    const strays = sql`select distinct source as _row from ${links} l where not exists (${documentsOf(field.target)})`;
    await objectToAny(work, `${refusal} other types:`, shape, strays);
  }
  if (!field.many && before?.many !== false) {
    const crowded = sql`select source as _row from ${links} group by source, draft having count(*) > 1`;
    await objectToAny(work, `${refusal} several documents, counting those in the bin:`, shape, crowded);
  }
  for (const uid of field.exclusiveTo.filter((uid) => !before?.exclusiveTo.includes(uid))) {
    const rivals = sql`
      select _row, detail from (
        select s._row, l.target as detail, count(*) over (partition by l.target, l.draft, s.locale) as sources
        from ${links} l join ${identifier(shape.table)} s on s._row = l.source
        where s._draft < ${RETIRED_STAGE} and l.draft < ${RETIRED_STAGE} and exists (${documentsOf(uid)})
      ) counted where sources > 1 order by detail, _row`;
    await objectToAny(
      work,
      `Only one document may link to each ${uid} by ${labelOf(shape, field)}:`,
      shape,
      rivals,
    );
  }
}

export async function checkSingle(work: Work, shape: StoredShape): Promise<void> {
  const live = sql`from ${identifier(shape.table)} where _deleted_at is null and _draft < ${RETIRED_STAGE}`;
  const several = sql`select _row ${live} and (select count(distinct "documentId") ${live}) > 1 order by _row`;
  await objectToAny(
    work,
    `The single type ${shape.name} can have only one document outside the bin:`,
    shape,
    several,
  );
}
