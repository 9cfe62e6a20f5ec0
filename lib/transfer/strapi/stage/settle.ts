import { createHash } from "node:crypto";
import { raw, sql, type Database } from "@/lib/cms";
import type { Exported } from "../exported";
import type { Row, Stage } from "./stage";

/** Shaped like Strapi's own, and the same in every export that has these facts. */
export function documentIdFrom(...facts: unknown[]): string {
  const digest = createHash("sha256").update(JSON.stringify(facts)).digest("hex");
  return `d${BigInt(`0x${digest}`).toString(36).slice(-23)}`;
}

/** Before Strapi 5, each translation was an entry of its own that listed the others. They take the oldest one's id. */
async function joinTranslations(db: Database): Promise<void> {
  const follow = (near: string, far: string): Promise<number> =>
    db.run(
      raw(`update entries set first = other.first, document = other.document
      from links l cross join entries other on other.type = l.type and other.ref = l.${far}
      where l.field = 'localizations' and entries.type = l.type and entries.ref = l.${near} and other.first < entries.first`),
    );
  while ((await follow("ref", "target_ref")) + (await follow("target_ref", "ref")) > 0);
}

/** Strapi's tables have no constraint against two rows in one place, so old databases do hold some. */
async function separateRivals(
  db: Database,
  { schemas, skipped }: Exported,
  hasVersions: boolean,
): Promise<void> {
  const rivals = await db.all<Row>(sql`
    select type, ref, document, origin from entries e where exists (
      select 1 from entries other indexed by entries_by_document
      where other.document = e.document and other.type = e.type and other.locale = e.locale and other.ref < e.ref
        ${raw(hasVersions ? "and other.live = e.live" : "")})`);
  for (const { type, ref, document, origin } of rivals) {
    const isRow = sql`type = ${type} and ref = ${ref}`;
    if (schemas.get(type)?.kind === "singleType") {
      await db.run(sql`delete from entries where ${isRow}`);
      skipped.push({ origin, reason: `${type} is a single type, and an older row holds its content.` });
    } else await db.run(sql`update entries set document = ${documentIdFrom(document, ref)} where ${isRow}`);
  }
}

/** Here a document id is unique across types. */
async function separateTypes(db: Database): Promise<void> {
  const shared =
    await db.all<Row>(sql`select distinct type, document from entries e where type like '%::%' and exists (
    select 1 from entries other where other.document = e.document and other.type < e.type and other.type like '%::%')`);
  for (const { type, document } of shared)
    await db.run(sql`update entries indexed by entries_by_document set document = ${documentIdFrom(type, document)}
      where document = ${document} and type = ${type}`);
}

/** Gathers the staged rows into documents. `hasVersions` says that a draft and a published row can be of one entry. */
export async function settle(
  { db }: Stage,
  exported: Exported,
  { hasVersions }: { hasVersions: boolean },
): Promise<void> {
  await joinTranslations(db);
  for (const [type, { kind }] of exported.schemas) {
    if (kind !== "singleType") continue;
    await db.run(sql`update entries set document = (select document from entries where type = ${type} order by ref limit 1)
      where type = ${type}`);
  }
  await separateRivals(db, exported, hasVersions);
  await separateTypes(db);
  await db.run(sql`update entries set first = oldest.ref
    from (select type, document, min(ref) as ref from entries group by document, type) oldest
    where entries.document = oldest.document and entries.type = oldest.type and entries.first <> oldest.ref`);
  // Strapi's positions may be fractions.
  await db.run(sql`update links set inverse_position = ranked.place from (
      select rowid as link, dense_rank() over (partition by type, field, target_type, target_ref order by inverse_position) as place
      from links where inverse_position is not null) ranked
    where links.rowid = ranked.link`);
}
