import { reachOf } from "../access/rights";
import type { Context } from "../context";
import type { Database } from "../database/database";
import { empty, identifier, join, raw, sql } from "../database/sql";
import { invalid, type CmsError } from "../errors";
import { isOfAllowedKind } from "../media/media-kind";
import { alternativesOf } from "../query/readable";
import { FILE_UID, type ContentType, type LinkField, type MorphField } from "../schema/model";
import { IN_USE } from "../storage/stored-model";
import { groupBy } from "../values";
import type { LinkChange, Position } from "./link-change";
import { parseLinkInput, type Reference } from "./parse-link-input";

interface Candidate {
  id: number;
  documentId: string;
  locale: string;
  _deleted_at: string | null;
  title: string | null;
  mime?: string;
}

type TypeOf = (reference: Reference) => ContentType | undefined;

/** Every row of every document that the references may mean. */
async function findCandidates(
  db: Database,
  references: Reference[],
  typeOf: TypeOf,
): Promise<Map<Reference, Candidate[]>> {
  const found = new Map<Reference, Candidate[]>();
  for (const [type, ofType] of groupBy(references, typeOf)) {
    if (!type) continue;
    for (const [name, group] of groupBy(ofType, ({ key }) =>
      typeof key === "number" ? "id" : "documentId",
    )) {
      const keys = group.map(({ key }) => key);
      const rows = await db.all<Candidate>(sql`
        select id, "documentId", locale, _deleted_at, ${identifier(type.titleField?.column ?? "documentId")} as title
          ${type.uid === FILE_UID ? raw(", mime") : empty}
        from ${identifier(type.table)} where ${IN_USE} and ${db.dialect.isIn(identifier(name), keys)}`);
      const byKey = groupBy(rows, (row) => row[name]);
      for (const reference of group) found.set(reference, byKey.get(reference.key) ?? []);
    }
  }
  return found;
}

/** Turns what a caller sent into document ids. Whatever is to be linked must exist, outside the bin. */
export async function resolveLinkChange(
  ctx: Context,
  field: LinkField | MorphField,
  value: unknown,
  {
    place,
    locale,
    onFault,
  }: { place: string; locale: string; onFault?: ((message: string) => void) | undefined },
): Promise<LinkChange> {
  const shapes = alternativesOf(ctx, field);
  const typeOf: TypeOf = (reference) =>
    field.kind === "link"
      ? field.target
      : field.targets.find((type) => type.uid === reference.type && shapes?.includes(type));
  const allowedTypes = field.kind === "link" ? field.media?.allowedTypes : undefined;
  const input = parseLinkInput(value, place);
  const named = [...(input.set ?? []), ...input.connect, ...input.disconnect];
  const anchors = input.connect.flatMap(({ position = {} }) =>
    Object.values(position).filter((anchor) => anchor !== true),
  );
  const candidates = await findCandidates(ctx.db, [...named, ...(anchors as Reference[])], typeOf);
  const documentIdOf = (reference: Reference): string =>
    candidates.get(reference)?.[0]?.documentId ?? String(reference.key);

  function linkable(reference: Reference): string {
    const target = typeOf(reference);
    if (!target) throw invalid(`Each link in ${place} needs a __type: the uid of a type that you may read.`);
    const anyLocale = !target.localized || typeof reference.key === "number";
    const rows =
      candidates.get(reference)?.filter((row) => anyLocale || row.locale === (reference.locale ?? locale)) ??
      [];
    const live = rows.find((row) => row._deleted_at === null);
    // The name may be a draft's, or a binned document's.
    const title = reachOf(ctx, target, "readBin") === "all" ? rows[0]?.title : null;
    const refuse = (reason: string): CmsError =>
      invalid(
        `${place} cannot link to the ${target.singular} ${title ? `“${title}”` : reference.key}${reason}.`,
        { field: place },
      );
    if (!live) throw refuse(`, which ${rows.length > 0 ? "is in the bin" : "does not exist"}`);
    if (!isOfAllowedKind(live.mime ?? "", allowedTypes)) {
      const rule = `takes only ${allowedTypes?.join(" and ")}`;
      if (!onFault) throw refuse(`: it ${rule}`);
      onFault(`${place} ${rule}`);
    }
    return live.documentId;
  }

  function positionOf({ position }: Reference): Position | null {
    if (position && "before" in position) return { before: documentIdOf(position.before) };
    return position && "after" in position ? { after: documentIdOf(position.after) } : (position ?? null);
  }

  return {
    set: input.set?.map(linkable) ?? null,
    connect: input.connect.map((reference) => ({
      documentId: linkable(reference),
      position: positionOf(reference),
    })),
    disconnect: input.disconnect.map(documentIdOf),
    lenient: input.lenient,
  };
}

/** Those of `documentIds` that are in the bin, as seen from one locale. */
export async function binnedAmong(
  db: Database,
  types: readonly ContentType[],
  documentIds: readonly string[],
  locale: string,
): Promise<Set<string>> {
  if (documentIds.length === 0) return new Set();
  const selects = types.map(
    // A retired version is hidden too, and its links must likewise survive an edit.
    (
      type,
    ) => sql`select "documentId", locale, case when ${IN_USE} then _deleted_at else '' end as _deleted_at from ${identifier(type.table)}
      where ${db.dialect.isIn(identifier("documentId"), documentIds)}`,
  );
  const rows = await db.all<Omit<Candidate, "id" | "title">>(join(selects, " union all "));
  const binned = [...groupBy(rows, (row) => row.documentId)].filter(([, all]) => {
    const here = all.filter((row) => row.locale === locale);
    return (here.length > 0 ? here : all).every((row) => row._deleted_at !== null);
  });
  return new Set(binned.map(([documentId]) => documentId));
}
