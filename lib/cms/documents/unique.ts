import type { Database } from "../database/database";
import { identifier, sql } from "../database/sql";
import type { Issue } from "../errors";
import { encode } from "../fields/scalars";
import { toSlug } from "../fields/slug";
import { scalarsOf, type ContentType, type ScalarField } from "../schema/model";
import type { Stage } from "../links/store-links";
import type { Content } from "./content";
import { keyValue } from "./unique-keys";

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
  /** The fields of the unique key, if it is one that clashes. */
  together?: string[];
  /** The document that holds the value, and its name. */
  documentId: string;
  title: string;
}

/** Who else has this stored value in a column, in one of `stages`. */
async function holderOf(
  db: Database,
  { type, documentId, locale }: Claimant,
  column: string,
  stored: unknown,
  stages: readonly Stage[],
): Promise<Pick<Clash, "documentId" | "title"> | undefined> {
  if (stored === null || stored === "" || stages.length === 0) return undefined;
  const holder = await db.get<{ documentId: string; title: string | null }>(sql`
    select "documentId", ${identifier(type.titleField?.column ?? "documentId")} as title from ${identifier(type.table)}
    where ${identifier(column)} = ${stored} and ${db.dialect.isIn(sql`_draft`, stages)}
      and locale = ${locale} and _deleted_at is null and "documentId" <> ${documentId} limit 1`);
  return holder && { documentId: holder.documentId, title: holder.title ?? holder.documentId };
}

/** The indexes of the database have the last word; this names the field and the other document. */
export async function findClashes(
  db: Database,
  claimant: Claimant,
  content: Content,
  stages: readonly Stage[],
): Promise<Clash[]> {
  const clashes: Clash[] = [];
  for (const { name, column, type, unique } of scalarsOf(claimant.type)) {
    if (unique === "none") continue;
    const guarded = stages.filter((stage) => stage === 0 || unique === "all");
    const holder = await holderOf(db, claimant, column, encode(type, content[name]), guarded);
    if (holder) clashes.push({ field: name, value: content[name], ...holder });
  }
  for (const key of claimant.type.uniqueKeys) {
    const holder = await holderOf(db, claimant, key.column, keyValue(key, content), stages);
    const together = key.fields.map(({ name }) => name);
    if (holder)
      clashes.push(...together.map((field) => ({ field, value: content[field], together, ...holder })));
  }
  return clashes;
}

export function clashIssues({ singular }: ContentType, clashes: readonly Clash[]): Issue[] {
  return clashes.map(({ field, value, together }) => ({
    path: [field],
    message: `Another ${singular} already has ${together ? `this ${together.join(" and ")}` : `the ${field} “${String(value)}”`}.`,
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
    if (!(await holderOf(db, claimant, field.column, uid, [0, 1]))) return uid;
  }
}
