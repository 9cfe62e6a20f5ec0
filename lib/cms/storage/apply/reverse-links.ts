import { identifier, raw, sql } from "../../database/sql";
import { labelOf, RETIRED_STAGE, type StoredLinks, type StoredShape } from "../stored-model";
import { objectToAny, type Work } from "./work";

interface Side {
  shape: StoredShape;
  field: StoredLinks;
}

/** Retired translations count: their links must neither be lost nor show in the one that is served. */
function hasTranslations({ shape }: Side): boolean {
  return shape.localized || shape.servedLocale !== null;
}

/**
 * Fills the new owner's table from the old one's, keeping both orders. In the statements, `a` is a row
 * of the old owner, `b` one of the new owner, `l` an old link and `n` a new one.
 */
export async function reverseLinks(work: Work, from: Side, to: Side): Promise<void> {
  const [oldLinks, oldOwners] = [identifier(from.field.table), identifier(from.shape.table)];
  const [newLinks, newOwners] = [identifier(to.field.table), identifier(to.shape.table)];
  const byLocale =
    from.shape.localized === to.shape.localized && hasTranslations(from) && hasTranslations(to);
  const inOneLocale = raw(byLocale ? "a.locale = b.locale" : "1 = 1");
  const pairs = sql`${oldLinks} l join ${oldOwners} a on a._row = l.source
    join ${newOwners} b on b."documentId" = l.target and ${inOneLocale}`;
  const isUnpublished = sql`not exists (select 1 from ${oldOwners} p where p.id = a.id and p._draft in (0, ${RETIRED_STAGE}))`;

  for (const stage of [0, 1]) {
    const holders = to.field.bothStages ? raw("1 = 1") : sql`b._draft % ${RETIRED_STAGE} = ${stage}`;
    // A link to an unpublished document stays hidden until that is published, so it can be made now.
    const published = sql`(l.draft = 0 or (a._draft = 1 and ${isUnpublished}))`;
    const drafted = sql`l.draft = ${Number(from.shape.drafts || from.field.bothStages)}`;
    await work.db.run(sql`
      insert into ${newLinks} (source, draft, target, position, inverse_position)
      select b._row, ${raw(String(stage))}, a."documentId",
        row_number() over (partition by b._row order by min(l.inverse_position), min(a.id)) - 1, min(l.position)
      from ${pairs} where ${holders} and ${stage === 0 ? published : drafted} group by b._row, a."documentId"`);
  }

  const refusal = `The links of ${labelOf(from.shape, from.field)} cannot go to ${labelOf(to.shape, to.field)}`;
  const reversed = sql`${newLinks} n join ${newOwners} b on b._row = n.source`;
  const lost = sql`
    select distinct a._row from ${oldLinks} l join ${oldOwners} a on a._row = l.source
    where l.draft <> ${RETIRED_STAGE} and not exists (
      select 1 from ${reversed} where n.target = a."documentId" and b."documentId" = l.target and ${inOneLocale})`;
  await objectToAny(
    work,
    `${refusal}, which has no draft or translation to hold some of them:`,
    from.shape,
    lost,
  );
  if (byLocale || !hasTranslations(from)) return;

  const gaining = sql`
    select distinct a._row from ${reversed} join ${oldOwners} a on a."documentId" = n.target
    where not exists (select 1 from ${oldLinks} l join ${oldOwners} twin on twin._row = l.source
      where twin.id = a.id and l.target = b."documentId")`;
  await objectToAny(work, `${refusal} while translations differ in them:`, from.shape, gaining);
}
