import type { Database } from "../database/database";
import { empty, identifier, raw, sql } from "../database/sql";
import { invalid } from "../errors";
import { mediaKindOf } from "../media/media-kind";
import type { ContentType, LinkField } from "../schema/model";
import { groupBy } from "../values";
import type { LinkChange, Position } from "./link-change";
import { parseLinkInput, type Reference } from "./parse-link-input";

interface Candidate {
  id: number;
  documentId: string;
  locale: string;
  _deleted_at: string | null;
  mime?: string;
}

type Candidates = Map<string | number, Candidate[]>;

async function findCandidates(
  db: Database,
  { target, media }: LinkField,
  references: Reference[],
): Promise<Candidates> {
  const found: Candidates = new Map();
  for (const [kind, group] of groupBy(references, ({ key }) => typeof key)) {
    const name = kind === "number" ? "id" : "documentId";
    const rows = await db.all<Candidate>(sql`
      select id, "documentId", locale, _deleted_at ${media ? raw(", mime") : empty} from ${identifier(target.table)}
      where ${db.dialect.isIn(
        identifier(name),
        group.map(({ key }) => key),
      )}`);
    for (const [key, candidates] of groupBy(rows, (row) => row[name])) found.set(key, candidates);
  }
  return found;
}

/** Turns what a caller sent into document ids. Whatever is to be linked must exist, outside the bin. */
export async function resolveLinkChange(
  db: Database,
  field: LinkField,
  value: unknown,
  { place, locale }: { place: string; locale: string },
): Promise<LinkChange> {
  const { target, media } = field;
  const input = parseLinkInput(value, place);
  const named = [...(input.set ?? []), ...input.connect, ...input.disconnect];
  const anchors = input.connect.flatMap(({ position = {} }) =>
    Object.values(position).filter((anchor) => anchor !== true),
  );
  const candidates = await findCandidates(db, field, [...named, ...(anchors as Reference[])]);
  const documentIdOf = ({ key }: Reference): string => candidates.get(key)?.[0]?.documentId ?? String(key);

  function linkable(reference: Reference): string {
    const { key } = reference;
    const anyLocale = !target.localized || typeof key === "number";
    const rows =
      candidates.get(key)?.filter((row) => anyLocale || row.locale === (reference.locale ?? locale)) ?? [];
    const live = rows.find((row) => row._deleted_at === null);
    const refusal = `${place} cannot link to the ${target.singular} ${key}`;
    if (!live) throw invalid(`${refusal}, which ${rows.length > 0 ? "is in the bin" : "does not exist"}.`);
    if (media?.allowedTypes && !media.allowedTypes.includes(mediaKindOf(live.mime ?? ""))) {
      throw invalid(`${refusal}: it takes only ${media.allowedTypes.join(" and ")}.`);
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
  };
}

/** Those of `documentIds` that are in the bin, as seen from one locale. */
export async function binnedAmong(
  db: Database,
  type: ContentType,
  documentIds: readonly string[],
  locale: string,
): Promise<Set<string>> {
  if (documentIds.length === 0) return new Set();
  const rows = await db.all<{ documentId: string; locale: string; _deleted_at: string | null }>(sql`
    select "documentId", locale, _deleted_at from ${identifier(type.table)}
    where ${db.dialect.isIn(identifier("documentId"), documentIds)}`);
  const binned = [...groupBy(rows, (row) => row.documentId)].filter(([, all]) => {
    const here = all.filter((row) => row.locale === locale);
    return (here.length > 0 ? here : all).every((row) => row._deleted_at !== null);
  });
  return new Set(binned.map(([documentId]) => documentId));
}
