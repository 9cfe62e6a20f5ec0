import type { Database } from "../../database/database";
import { identifier, join, raw, sql, type Sql } from "../../database/sql";
import { SetupError } from "../../errors";
import { coerce, encode } from "../../fields/scalars";
import type { Model } from "../../schema/model";
import { columnNames, tableNames } from "../catalog";
import type { Column, Table } from "../layout";
import { movesOf } from "../plan/transition";
import { columnOf, type StoredScalar, type StoredShape } from "../stored-model";
import type { Work } from "./work";

/** What existing entries get in a new field: its default, unless no two of them could share it. */
export function defaultFor(model: Model, { name: uid }: StoredShape, { name }: StoredScalar): unknown {
  const field = (model.types.get(uid) ?? model.components.get(uid))?.fields.get(name);
  if (field?.kind !== "scalar" || field.unique !== "none" || field.type === "password") return null;
  return coerce(field.type, field.rules.default ?? null);
}

function declare(db: Database, [name, { type, constraint = "" }]: [string, Column]): Sql {
  return sql`${identifier(name)} ${raw(db.dialect.columnType(type))} ${raw(constraint)}`;
}

export async function addColumn(db: Database, table: string, name: string, column: Column): Promise<void> {
  await db.run(sql`alter table ${identifier(table)} add column ${declare(db, [name, column])}`);
}

export async function dropColumn(db: Database, table: string, name: string): Promise<void> {
  await db.run(sql`alter table ${identifier(table)} drop column ${identifier(name)}`);
}

/** Adds the tables and columns that are missing. No table is ever rebuilt, so none loses a link. */
export async function createTables({ db, transition, live }: Work, tables: readonly Table[]): Promise<void> {
  const existing = await tableNames(db);
  const moves = transition.flatMap((shape) => [shape, ...movesOf(shape, "links")]);
  for (const { name, columns } of tables) {
    if (!moves.some(({ before, after }) => before && after.table === name)) {
      if (existing.has(name)) {
        throw new SetupError(
          `The database has a table ${name} that Masthead did not make. Use an empty database, or another collectionName.`,
        );
      }
      const declarations = Object.entries(columns).map((column) => declare(db, column));
      await db.run(sql`create table ${identifier(name)} (${join(declarations)})`);
      continue;
    }

    const present = await columnNames(db, name);
    const shape = transition.find(({ after }) => after.table === name);
    for (const [column, declaration] of Object.entries(columns).filter(([column]) => !present.has(column))) {
      await addColumn(db, name, column, declaration);
      const field = shape?.after.fields.find((field) => columnOf(field) === column);
      if (!shape || field?.kind !== "scalar") continue;
      const value = encode(field.type, defaultFor(live, shape.after, field));
      if (value !== null) await db.run(sql`update ${identifier(name)} set ${identifier(column)} = ${value}`);
    }
  }
}
