import type { Database } from "../../database/database";
import { identifier, raw, sql } from "../../database/sql";
import { RETIRED_STAGE, type StoredLinks, type StoredShape } from "../stored-model";
import type { Work } from "./work";

// A row without drafts holds a draft set of links too while the other side edits them in its drafts.
// When that ends, the set is retired as its differences from the published one.
const REMOVED = raw(String(RETIRED_STAGE));
const ADDED = raw(String(RETIRED_STAGE + 1));
const COLUMNS = raw("source, draft, target, position, inverse_position");

export async function retireDraftLinks(db: Database, shape: StoredShape, field: StoredLinks): Promise<void> {
  const links = identifier(field.table);
  const twin = sql`select 1 from ${links} twin where twin.source = ${links}.source and twin.target = ${links}.target`;
  const isOwnSet = sql`draft = 1 and source in (
    select _row from ${identifier(shape.table)} where _draft in (0, ${RETIRED_STAGE}))`;
  await db.run(sql`insert into ${links} (${COLUMNS})
    select source, ${REMOVED}, target, position, inverse_position from ${links}
    where draft = 0 and not exists (${twin} and twin.draft = 1)`);
  await db.run(
    sql`update ${links} set draft = ${ADDED} where ${isOwnSet} and not exists (${twin} and twin.draft = 0)`,
  );
  await db.run(sql`delete from ${links} where ${isOwnSet}`);
}

/** Gives each published row a draft set of links: its published set, with any retired differences. */
export async function restoreDraftLinks(db: Database, field: StoredLinks): Promise<void> {
  const links = identifier(field.table);
  const other = sql`select 1 from ${links} other where other.source = ${links}.source`;
  const replaced = field.many ? sql`other.target = ${links}.target` : raw("1 = 1");
  await db.run(sql`insert into ${links} (${COLUMNS})
    select source, 1, target, position, inverse_position from ${links} where draft = 0
      and not exists (${other} and other.draft = ${REMOVED} and other.target = ${links}.target)
      and not exists (${other} and other.draft = ${ADDED} and ${replaced})`);
  await db.run(sql`delete from ${links} where draft = ${REMOVED}`);
  await db.run(sql`update ${links} set draft = 1 where draft = ${ADDED}`);
}

/** The documents whose drafts have edited this relation from its `mappedBy` end. */
async function pendingTargets(
  { db, model }: Work,
  shape: StoredShape,
  field: StoredLinks,
): Promise<string[]> {
  const target = model.find(({ name }) => name === field.target);
  const inverse = target?.fields.find(
    (other) => other.kind === "inverse" && other.target === shape.name && other.mappedBy === field.name,
  );
  if (!target || !inverse) return [];
  const rows = await db.all<{ documentId: string; _pending_links: string }>(
    sql`select "documentId", _pending_links from ${identifier(target.table)} where _pending_links is not null`,
  );
  return rows
    .filter((row) => (JSON.parse(row._pending_links) as string[]).includes(inverse.name))
    .map((row) => row.documentId);
}

/** A link that the other side is drafting is held by the owner's draft, and must not retire with it. */
export async function keepPendingLinks(work: Work, shape: StoredShape, field: StoredLinks): Promise<void> {
  const { db } = work;
  const [links, owners] = [identifier(field.table), identifier(shape.table)];
  const isPending = db.dialect.isIn(sql`${links}.target`, await pendingTargets(work, shape, field));
  const twins = sql`${owners} p join ${owners} d
    on d.id = p.id and d._draft = ${RETIRED_STAGE + 1} and p._draft in (0, ${RETIRED_STAGE})`;
  const drafted = sql`${twins} join ${links} on ${links}.source = d._row and ${links}.draft = 1 and ${isPending}`;
  const clear = sql`delete from ${links} where draft = 1`;
  await db.run(sql`${clear} and ${isPending} and source in (select p._row from ${twins})`);
  if (!field.many) await db.run(sql`${clear} and source in (select p._row from ${drafted})`);
  await db.run(sql`insert into ${links} (${COLUMNS})
    select p._row, 1, ${links}.target, ${links}.position, ${links}.inverse_position from ${drafted}`);
}
