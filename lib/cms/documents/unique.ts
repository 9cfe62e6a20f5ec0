import type { Database } from "../database/database";
import { identifier, sql } from "../database/sql";
import type { Issue } from "../errors";
import { encode } from "../fields/scalars";
import { toSlug } from "../fields/slug";
import type { ContentType, ScalarField } from "../schema/model";
import type { Stage } from "../links/store-links";
import type { Content } from "./content";

/** The version that wants some unique values. */
export interface Claimant {
  type: ContentType;
  documentId: string;
  /** As it is stored: empty on a type without locales. */
  locale: string;
}

export interface Clash {
  field: string;
  value: unknown;
  /** The document that holds the value, and its name. */
  documentId: string;
  title: string;
}

async function holderOf(
  db: Database,
  { type, documentId, locale }: Claimant,
  field: ScalarField,
  value: unknown,
  stages: readonly Stage[],
): Promise<Clash | undefined> {
  if (value === null || value === "" || stages.length === 0) return undefined;
  const holder = await db.get<{ documentId: string; title: string | null }>(sql`
    select "documentId", ${identifier(type.titleField?.column ?? "documentId")} as title from ${identifier(type.table)}
    where ${identifier(field.column)} = ${encode(field.type, value)} and ${db.dialect.isIn(sql`_draft`, stages)}
      and locale = ${locale} and _deleted_at is null and "documentId" <> ${documentId} limit 1`);
  return (
    holder && {
      field: field.name,
      value,
      documentId: holder.documentId,
      title: holder.title ?? holder.documentId,
    }
  );
}

/** The indexes of the database have the last word; this names the field and the other document. */
export async function findClashes(
  db: Database,
  claimant: Claimant,
  content: Content,
  stages: readonly Stage[],
): Promise<Clash[]> {
  const clashes: Clash[] = [];
  for (const field of claimant.type.attributes) {
    if (field.kind !== "scalar" || field.unique === "none") continue;
    const guarded = stages.filter((stage) => stage === 0 || field.unique === "all");
    const clash = await holderOf(db, claimant, field, content[field.name], guarded);
    if (clash) clashes.push(clash);
  }
  return clashes;
}

export function clashIssues({ singular }: ContentType, clashes: readonly Clash[]): Issue[] {
  return clashes.map(({ field, value }) => ({
    path: [field],
    message: `Another ${singular} already has the ${field} “${String(value)}”.`,
  }));
}

/** A uid made from the field's `targetField` that no other document has, in a draft or published. */
export async function freeUid(
  db: Database,
  claimant: Claimant,
  field: ScalarField,
  content: Content,
): Promise<string | null> {
  const source = content[field.rules.targetField ?? ""];
  if (typeof source !== "string" || source.trim() === "") return null;
  // A name with no Latin spelling would otherwise queue up behind all others like it.
  const base = toSlug(source) || `${claimant.type.singular}-${claimant.documentId.slice(0, 8)}`;
  for (let count = 1; ; count += 1) {
    const uid = count === 1 ? base : `${base}-${count}`;
    if (!(await holderOf(db, claimant, field, uid, [0, 1]))) return uid;
  }
}
