import { livesByPermissions } from "../access/actor";
import { authorize, type Subject } from "../access/rights";
import type { Context } from "../context";
import type { Database } from "../database/database";
import { allOf, identifier, sql, type Sql } from "../database/sql";
import { refreshUniqueKeys } from "../documents/unique-keys";
import type { ContentType, LinkField } from "../schema/model";
import { applyLinkChange, type LinkChange } from "./link-change";
import { insertLink, isLink, type Source, type Stage } from "./store-links";

/** A `mappedBy` field of one document. Its links are stored in the rows of the documents that it lists. */
export interface InverseField {
  field: LinkField;
  documentId: string;
  locale: string;
}

/** One link that was made or broken, in the translation `id` of the document that stores it. */
export interface Relinked {
  field: LinkField;
  id: number;
  documentId: string;
  stage: Stage;
  linked: boolean;
}

interface SourceRow extends Source, Subject {
  documentId: string;
  _deleted_at: string | null;
}

function sourceRows({ field, locale }: InverseField, stage: Stage, condition: Sql, joined: Sql = sql``): Sql {
  const conditions = [condition, sql`s._draft = ${field.target.drafts ? stage : 0}`];
  if (field.target.localized) conditions.push(sql`s.locale = ${locale}`);
  return sql`select s._row, s.id, s."documentId", s._deleted_at, s._created_by, s._state
    from ${joined} ${identifier(field.target.table)} s where ${allOf(conditions)}`;
}

function linkedRows(db: Database, end: InverseField, stage: Stage): Promise<SourceRow[]> {
  const linked = sql`l.target = ${end.documentId} and l.draft = ${stage} and s._row = l.source`;
  const links = sql`${identifier(end.field.relation.table)} l cross join`;
  return db.all(sql`${sourceRows(end, stage, linked, links)} order by l.inverse_position, s.id`);
}

/** Makes the documents in `list` the ones that link here, as far as they have a version in this stage. */
async function relink(
  db: Database,
  end: InverseField,
  stage: Stage,
  list: readonly string[],
  onChange?: (row: SourceRow) => void,
): Promise<Relinked[]> {
  const { field } = end;
  const { relation } = field;
  const relinked: Relinked[] = [];
  const table = identifier(relation.table);
  const linked = await linkedRows(db, end, stage);
  const wanted = new Set(list);
  for (const source of linked.filter((row) => !wanted.has(row.documentId))) {
    onChange?.(source);
    await db.run(sql`delete from ${table} where ${isLink({ source, stage, target: end.documentId })}`);
    await refreshUniqueKeys(db, relation.source, source);
    relinked.push({ field, id: source.id, documentId: source.documentId, stage, linked: false });
  }

  const present = new Set(linked.map((row) => row.documentId));
  const added = list.filter((documentId) => !present.has(documentId));
  const rows = await db.all<SourceRow>(sourceRows(end, stage, db.dialect.isIn(sql`s."documentId"`, added)));
  for (const source of added.flatMap((documentId) => rows.filter((row) => row.documentId === documentId))) {
    onChange?.(source);
    const ofSource = sql`from ${table} where source = ${source._row} and draft = ${stage}`;
    if (relation.toOne) await db.run(sql`delete ${ofSource}`);
    const last = sql`(select coalesce(max(position) + 1, 0) ${ofSource})`;
    await insertLink(db, relation, { source, stage, target: end.documentId }, last);
    await refreshUniqueKeys(db, relation.source, source);
    relinked.push({ field, id: source.id, documentId: source.documentId, stage, linked: true });
  }
  return relinked;
}

/** Numbers the links of these stages by their place in `list`; any others keep their number. */
async function reorder(
  db: Database,
  end: InverseField,
  stages: readonly Stage[],
  list: readonly string[],
): Promise<void> {
  const places = new Map(list.map((documentId, place) => [documentId, place]));
  for (const stage of stages) {
    for (const source of await linkedRows(db, end, stage)) {
      const place = places.get(source.documentId);
      if (place === undefined) continue;
      await db.run(sql`update ${identifier(end.field.relation.table)} set inverse_position = ${place}
        where ${isLink({ source, stage, target: end.documentId })} and inverse_position <> ${place}`);
    }
  }
}

async function linkedIds(db: Database, end: InverseField, stage: Stage): Promise<string[]> {
  return [...new Set((await linkedRows(db, end, stage)).map((row) => row.documentId))];
}

/** On a type with drafts this changes the draft links; on one without, all of them. */
export async function editInverseLinks(
  tx: Context,
  type: ContentType,
  end: InverseField,
  change: LinkChange,
): Promise<Relinked[]> {
  const { target, many, relation } = end.field;
  const stages: Stage[] = type.drafts ? [1] : target.drafts || relation.bothStages ? [1, 0] : [0];
  const relinked: Relinked[] = [];
  let order: string[] | undefined;
  for (const stage of stages) {
    const rows = await linkedRows(tx.db, end, stage);
    const current = [...new Set(rows.map((row) => row.documentId))];
    const live = new Set(rows.filter((row) => row._deleted_at === null).map((row) => row.documentId));
    const hidden = new Set(current.filter((documentId) => !live.has(documentId)));
    const lenient = change.lenient || order !== undefined;
    const list = applyLinkChange({ ...change, lenient }, { current, hidden, many });
    order ??= list;
    // The edit lands in the other documents, so staff need the right to make it there. Strapi's roles
    // and tokens are granted with no thought of which end stores a link: `find` on the other type does.
    const changes = await relink(tx.db, end, stage, list, (source) => {
      if (livesByPermissions(tx.actor)) return;
      authorize(tx, target, "update", source);
      if (stage === 0 && target.drafts) authorize(tx, target, "publish", source);
    });
    relinked.push(...changes);
  }
  await reorder(tx.db, end, stages, order ?? []);
  return relinked;
}

export async function publishInverseLinks(db: Database, end: InverseField): Promise<Relinked[]> {
  const drafted = await linkedIds(db, end, 1);
  const relinked = await relink(db, end, 0, drafted);
  await reorder(db, end, [1, 0], drafted);
  return relinked;
}

export async function discardInverseLinks(db: Database, end: InverseField): Promise<Relinked[]> {
  const published = await linkedIds(db, end, 0);
  // A document that was never published has no published link to go back to, and keeps its own.
  const unpublished = (await linkedRows(db, end, 1))
    .filter((row) => row._state === "draft")
    .map((row) => row.documentId);
  const list = [...published, ...unpublished].slice(0, end.field.many ? undefined : 1);
  const relinked = await relink(db, end, 1, list);
  await reorder(db, end, [1, 0], list);
  return relinked;
}
