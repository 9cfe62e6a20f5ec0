import type { Database } from "../database/database";
import { empty, identifier, raw, sql, type Sql } from "../database/sql";
import { refreshUniqueKeys } from "../documents/unique-keys";
import { isLocalized, type Relation } from "../schema/model";

/** Which set of a relation's links: 1 for the drafts', 0 for the published ones. */
export type Stage = 0 | 1;

export interface Source {
  _row: number;
  id: number;
  _draft?: Stage;
}

interface Link {
  source: Source;
  stage: Stage;
  target: string;
}

/** A link keeps its place in the target's list when it is copied between draft and published. */
function inversePosition({ table, source: shape, twoWay }: Relation, { source, target }: Link): Sql {
  if (!twoWay) return raw("0");
  // Without || '', SQLite goes by the target's index, through every article of a category for each new one.
  return sql`coalesce(
    (select min(l.inverse_position) from ${identifier(shape.table)} s cross join ${identifier(table)} l
     where s.id = ${source.id} and l.source = s._row and l.target || '' = ${target}),
    (select max(inverse_position) + 1 from ${identifier(table)} where target = ${target}),
    0)`;
}

/** Where a target may have only one source, linking takes it from the one that had it. */
async function takeFromOthers(
  db: Database,
  relation: Relation,
  { source, stage, target }: Link,
): Promise<void> {
  const sources = identifier(relation.source.table);
  const links = identifier(relation.table);
  const sameLocale = isLocalized(relation.source)
    ? sql`and exists (select 1 from ${sources} other, ${sources} mine
        where other._row = ${links}.source and mine._row = ${source._row} and other.locale = mine.locale)`
    : empty;
  const losers = await db.all<{ source: number }>(
    sql`delete from ${links} where target = ${target} and draft = ${stage} and source <> ${source._row} ${sameLocale} returning source`,
  );
  for (const loser of losers) await refreshUniqueKeys(db, relation.source, { _row: loser.source });
}

async function isExclusive(
  db: Database,
  { exclusive, exclusiveTo }: Relation,
  target: string,
): Promise<boolean> {
  for (const { table } of exclusiveTo) {
    if (await db.get(sql`select 1 from ${identifier(table)} where "documentId" = ${target}`)) return true;
  }
  return exclusive;
}

export async function insertLink(
  db: Database,
  relation: Relation,
  link: Link,
  position: Sql | number,
): Promise<void> {
  if (await isExclusive(db, relation, link.target)) await takeFromOthers(db, relation, link);
  await db.run(sql`
    insert into ${identifier(relation.table)} (source, draft, target, position, inverse_position)
    values (${link.source._row}, ${link.stage}, ${link.target}, ${position}, ${inversePosition(relation, link)})`);
}

export function isLink({ source, stage, target }: Link): Sql {
  return sql`source = ${source._row} and draft = ${stage} and target = ${target}`;
}

async function storeStage(
  db: Database,
  relation: Relation,
  source: Source,
  stage: Stage,
  targets: readonly string[],
): Promise<void> {
  const table = identifier(relation.table);
  const stored = await db.all<{ target: string; position: number }>(
    sql`select target, position from ${table} where source = ${source._row} and draft = ${stage}`,
  );
  const positions = new Map(stored.map(({ target, position }) => [target, position]));
  const kept = new Set(targets);
  for (const { target } of stored) {
    if (!kept.has(target)) await db.run(sql`delete from ${table} where ${isLink({ source, stage, target })}`);
  }
  for (const [position, target] of targets.entries()) {
    const link = { source, stage, target };
    if (!positions.has(target)) await insertLink(db, relation, link, position);
    else if (positions.get(target) !== position)
      await db.run(sql`update ${table} set position = ${position} where ${isLink(link)}`);
  }
}

/** Makes `targets` the links of one row, touching only those that change. */
export async function storeLinks(
  db: Database,
  relation: Relation,
  source: Source,
  targets: readonly string[],
): Promise<void> {
  const stages: Stage[] = relation.bothStages ? [0, 1] : [source._draft ?? 0];
  for (const stage of stages) await storeStage(db, relation, source, stage, targets);
}
