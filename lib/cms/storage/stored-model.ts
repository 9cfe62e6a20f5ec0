import type { Database } from "../database/database";
import { sql } from "../database/sql";
import { storageOf } from "../fields/scalars";
import type { Attribute, Model } from "../schema/model";
import { tablesOf, type Table } from "./layout";

/** What a database knows of the model that its data was written under. */
export interface StoredModel {
  /** How each type and field is stored, by uid or `uid.field`. */
  forms: Record<string, string>;
  tables: Table[];
  /** The fields in each type's search index, by uid. */
  searched: Record<string, string>;
}

export interface StoredState {
  /** The command-line flags that loaded the model. */
  madeWith: string;
  migrations: string[];
  active: StoredModel;
  /** Everything that was ever stored: a removed type or field stays here, and keeps its data. */
  known: StoredModel;
}

function formOf(field: Attribute): string {
  switch (field.kind) {
    case "scalar":
      return ["json", "blocks", "password", "date", "time", "datetime"].includes(field.type)
        ? field.type
        : storageOf(field.type);
    case "link":
      return `${field.many ? "links" : "a link"} ${field.inverse ? "from" : "to"} ${field.target.uid}${field.relation.bothStages ? ", with drafts" : ""}`;
    case "morph":
      return `${field.many ? "links" : "a link"} to any type`;
    case "component":
      return field.zone
        ? "a dynamic zone"
        : `${field.many ? "a list of" : "one"} ${field.components[0]?.uid}`;
  }
}

export function describeModel(model: Model): StoredModel {
  const forms: StoredModel["forms"] = {};
  const searched: StoredModel["searched"] = {};
  for (const type of model.types.values()) {
    forms[type.uid] =
      `a ${type.kind} in ${type.table} with${type.drafts ? "" : "out"} drafts and with${type.localized ? "" : "out"} locales`;
    searched[type.uid] = [type.titleField, ...type.searchFields]
      .map((field) => `${field?.name}:${field?.type}`)
      .join();
  }
  for (const component of model.components.values())
    forms[component.uid] = `a component in ${component.table}`;
  for (const shape of [...model.types.values(), ...model.components.values()]) {
    for (const field of shape.attributes) forms[`${shape.uid}.${field.name}`] = formOf(field);
  }
  return { forms, tables: tablesOf(model), searched };
}

export async function readStoredState(db: Database): Promise<StoredState | null> {
  if (!(await db.get(db.dialect.hasTable("masthead_model")))) return null;
  const row = await db.get<{ state: string }>(sql`select state from masthead_model`);
  return row ? (JSON.parse(row.state) as StoredState) : null;
}

export async function writeStoredState(db: Database, state: StoredState): Promise<void> {
  await db.run(sql`create table if not exists masthead_model (state text not null)`);
  await db.run(sql`delete from masthead_model`);
  await db.run(sql`insert into masthead_model (state) values (${JSON.stringify(state)})`);
}
