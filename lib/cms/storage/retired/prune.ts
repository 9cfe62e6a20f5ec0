import { identifier, sql, type Sql } from "../../database/sql";
import type { Database } from "../../database/database";
import type { Plugin } from "../../plugin";
import type { Dictionary } from "../../values";
import { inForm, itemsInHistory, rewriteHistory } from "../history";
import { formOf } from "../plan/form";
import type { Change } from "../plan/list-changes";
import type { Store } from "../row-tree";
import {
  declaredName,
  isType,
  labelOf,
  linksOf,
  RETIRED_STAGE,
  type StoredModel,
  type StoredShape,
} from "../stored-model";
import { writeStoredState, type StoredState } from "../stored-state";
import { uidColumnsOf } from "../uid-columns";
import { deleteTrees, dropData, dropItems } from "./drop-data";

async function count(db: Database, table: string, where: Sql): Promise<number> {
  const row = await db.get<{ total: number }>(
    sql`select count(*) as total from ${identifier(table)} where ${where}`,
  );
  return row?.total ?? 0;
}

async function retiredIn(db: Database, shape: StoredShape): Promise<string[]> {
  if (shape.retired) return [`the retired ${isType(shape) ? "type" : "component"} ${declaredName(shape)}`];
  const found: string[] = [];
  for (const field of shape.fields) {
    const label = labelOf(shape, field);
    if (field.retired) found.push(`${label} (${formOf(field)}), which is retired`);
    else if (field.kind === "items")
      found.push(...field.retiredComponents.map((uid) => `the retired ${uid} items in ${label}`));
    else if (field.kind === "links" && (await count(db, field.table, sql`draft >= ${RETIRED_STAGE}`)))
      found.push(`the retired draft links of ${label}`);
  }
  const versions = isType(shape) && (await count(db, shape.table, sql`_draft >= ${RETIRED_STAGE}`));
  if (versions) found.push(`the retired drafts and translations of ${shape.name} (${versions})`);
  return found;
}

/** What pruning would drop. */
export async function listRetired({ db, model }: Store): Promise<Change[]> {
  const found: string[] = [];
  for (const shape of model) found.push(...(await retiredIn(db, shape)));
  return found.map((what) => ({ action: "drop", summary: `Drop ${what}.` }));
}

function withoutRetired(model: StoredModel, shape: StoredShape, data: Dictionary): Dictionary {
  const kept = shape.fields.filter(({ name }) => Object.hasOwn(data, name));
  return Object.fromEntries(
    kept.map((field) => {
      if (field.kind !== "items") return [field.name, data[field.name]];
      const items = itemsInHistory(data[field.name]).flatMap(({ __component, ...item }) => {
        const uid = __component ?? field.components[0];
        const component = model.find(({ name }) => name === uid && field.components.includes(name));
        return component ? { __component, ...withoutRetired(model, component, item) } : [];
      });
      return [field.name, inForm(items, field)];
    }),
  );
}

async function dropRetiredVersions(store: Store, type: StoredShape): Promise<void> {
  const { db, model } = store;
  const table = identifier(type.table);
  const onlyRetired = (key: Sql): Sql =>
    sql`select ${key} from ${table} group by ${key} having min(_draft) >= ${RETIRED_STAGE}`;
  await db.run(
    sql`delete from masthead_versions where type = ${type.name} and entry_id in (${onlyRetired(sql`id`)})`,
  );
  for (const links of model.flatMap(linksOf).filter(({ target }) => target === null || target === type.name))
    await db.run(
      sql`delete from ${identifier(links.table)} where target in (${onlyRetired(sql`"documentId"`)})`,
    );
  await deleteTrees(store, type, sql`_draft >= ${RETIRED_STAGE}`);
}

/** Drops everything that is retired, from the history too. */
export async function prune(db: Database, state: StoredState, plugins: readonly Plugin[]): Promise<void> {
  const store = { db, model: state.model };
  for (const shape of state.model.filter(({ retired }) => !retired)) {
    if (isType(shape)) await dropRetiredVersions(store, shape);
    for (const field of shape.fields) {
      if (field.kind === "items") await dropItems(store, shape, field, field.retiredComponents);
      if (field.kind === "links")
        await db.run(sql`delete from ${identifier(field.table)} where draft >= ${RETIRED_STAGE}`);
    }
  }
  const doomed = state.model.flatMap((shape) => [shape, ...shape.fields]).filter(({ retired }) => retired);
  const model = (await dropData(store, new Set(doomed), await uidColumnsOf(db, plugins))).map((shape) => ({
    ...shape,
    fields: shape.fields.map((field) =>
      field.kind === "items" ? { ...field, retiredComponents: [] } : field,
    ),
  }));
  for (const type of model.filter(isType))
    await rewriteHistory(db, type.name, "data", (data) => withoutRetired(model, type, data));

  const tables = new Set(model.flatMap((shape) => [shape, ...linksOf(shape)]).map(({ table }) => table));
  const indexes = Object.entries(state.indexes).filter(([, { table }]) => tables.has(table));
  await writeStoredState(db, { ...state, model, indexes: Object.fromEntries(indexes) });
}
