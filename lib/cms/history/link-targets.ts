import { may, type Subject } from "../access/rights";
import { empty, identifier, raw, sql } from "../database/sql";
import { titleColumn } from "../documents/title";
import { FILE_UID, type ContentType, type LinkField, type MorphField } from "../schema/model";
import { IN_USE } from "../storage/stored-model";
import { groupBy } from "../values";
import type { History } from "./open-history";

/** What has become of a document that a version linked to. */
export interface LinkTarget {
  documentId: string;
  status: "present" | "binned" | "gone";
  /** Null if it is gone, has no title, or is not the actor's to see. */
  title: string | null;
  uid?: string;
  /** A picture's address. */
  image?: string;
}

interface TargetRow extends Subject {
  documentId: string;
  _draft: 0 | 1;
  _deleted_at: string | null;
  title: string | null;
  url?: string;
  mime?: string;
}

function describe({ ctx }: History, type: ContentType, documentId: string, rows: TargetRow[]): LinkTarget {
  const live = rows.filter((row) => row._deleted_at === null);
  const seen = (live.length > 0 ? live : rows).find((row) => {
    if (row._deleted_at !== null) return may(ctx, type, "readBin", row);
    return type.uid === FILE_UID || may(ctx, type, row._draft ? "readDrafts" : "find", row);
  });
  const isImage = live.length > 0 && seen?.mime?.startsWith("image/");
  return {
    documentId,
    status: live.length > 0 ? "present" : "binned",
    title: seen?.title ?? null,
    uid: type.uid,
    ...(isImage && { image: seen?.url }),
  };
}

/** The document ids in a version's value of a link field, whatever form the field had then. */
export function linksInHistory(value: unknown): string[] {
  return [value].flat().filter((link) => typeof link === "string");
}

/** Looks the documents up as they are now, in the locale that the translation's links lead to. */
export async function findLinkTargets(
  history: History,
  field: LinkField | MorphField,
  documentIds: readonly string[],
): Promise<LinkTarget[]> {
  const { db, settings } = history.ctx;
  const locale = history.working.locale || settings.locales[0];
  const found = new Map<string, LinkTarget>();
  for (const type of field.kind === "link" ? [field.target] : field.targets) {
    const rows = await db.all<TargetRow>(sql`
      select "documentId", _draft, _deleted_at, _created_by, _state, ${titleColumn("d", type)} as title
        ${type.uid === FILE_UID ? raw(", url, mime") : empty}
      from ${identifier(type.table)} d
      where ${IN_USE} and ${db.dialect.isIn(identifier("documentId"), documentIds)}
        ${type.localized ? sql`and locale = ${locale}` : empty}
      order by _draft desc`);
    for (const [documentId, ofDocument] of groupBy(rows, (row) => row.documentId))
      found.set(documentId, describe(history, type, documentId, ofDocument));
  }
  return documentIds.map(
    (documentId) => found.get(documentId) ?? { documentId, status: "gone", title: null },
  );
}
