import { z } from "zod";
import type { ActorRef } from "../access/actor";
import type { Context } from "../context";
import { identifier, raw, sql, type Sql } from "../database/sql";
import type { Row } from "../documents/rows";
import { titleColumn } from "../documents/title";
import { instantParameter } from "../query/instant-parameter";
import type { ContentType } from "../schema/model";
import { groupBy } from "../values";

/** One token, from one moment on. */
export const periodFormat = z.strictObject({
  tokenId: z.coerce
    .number("tokenId must be a token's id.")
    .int()
    .min(1)
    .max(2 ** 31 - 1),
  since: instantParameter("since"),
});

export type Period = z.output<typeof periodFormat>;

/** Any actor that has an id, from one moment on. */
export interface Span {
  actor: Pick<ActorRef, "kind" | "id">;
  since: string;
}

export function spanOf({ tokenId, since }: Period): Span {
  return { actor: { kind: "token", id: tokenId }, since };
}

export interface Logged {
  id: number;
  createdAt: string;
  action: string;
  subject: string | null;
  type: string | null;
  documentId: string | null;
  locale: string | null;
  details: string;
}

/** The versions that the actor saved of one translation. */
export interface Saves {
  type: string;
  entryId: number;
  firstId: number;
  lastId: number;
  firstAt: string;
  lastAt: string;
  /** 1 if one of them put it live or took it down. */
  touchedLive: number;
  /** 1 if one of them is its first version. */
  made: number;
}

export type Stored = Pick<Row, "id" | "documentId" | "locale" | "_deleted_at" | "createdAt"> & {
  title: string | null;
};

/** What the actor did to one translation. `row` is absent once that has been purged. */
export interface Trail {
  span: Span;
  type: ContentType;
  documentId: string;
  locale: string;
  row: Stored | undefined;
  logged: Logged[];
  saves: Saves | undefined;
}

const LOGGED = raw(
  'id, created_at as "createdAt", action, subject, type, document_id as "documentId", locale, details',
);

export function loggedIn(
  { db }: Context,
  { actor, since }: Span,
  area: string,
  among = raw("1 = 1"),
): Promise<Logged[]> {
  return db.all(sql`
    select ${LOGGED} from masthead_audit
    where ${among} and created_at >= ${since} and actor_kind = ${actor.kind} and actor_id = ${actor.id}
      and action like ${`${area}.%`} order by id`);
}

/** The condition on history's rows. */
export function savedIn({ actor, since }: Span): Sql {
  return sql`created_at >= ${since} and actor like ${`{"kind":"${actor.kind}","id":${actor.id},%`}`;
}

function savesIn({ db }: Context, span: Span, among = raw("1 = 1")): Promise<Saves[]> {
  return db.all(sql`
    select type, entry_id as "entryId", min(id) as "firstId", max(id) as "lastId",
      min(created_at) as "firstAt", max(created_at) as "lastAt",
      max(case when published = 1 or action = 'unpublish' then 1 else 0 end) as "touchedLive",
      max(case when action = 'create' then 1 else 0 end) as made
    from masthead_versions
    where ${among} and ${savedIn(span)} group by type, entry_id`);
}

async function trailsOf(
  { db }: Context,
  span: Span,
  type: ContentType,
  logged: Logged[],
  saves: Saves[],
): Promise<Trail[]> {
  if (logged.length + saves.length === 0) return [];
  const rows = await db.all<Stored>(sql`
    select id, "documentId", locale, _deleted_at, "createdAt", ${titleColumn("d", type)} as title from ${identifier(type.table)} d
    where _draft = ${Number(type.drafts)} and (${db.dialect.isIn(
      raw("id"),
      saves.map(({ entryId }) => entryId),
    )}
      or ${db.dialect.isIn(raw('"documentId"'), [...new Set(logged.map(({ documentId }) => documentId))])}) order by id`);
  const placeOf = ({ documentId, locale }: Logged | Stored): string => `${documentId} ${locale ?? ""}`;
  const [loggedAt, rowsAt] = [groupBy(logged, placeOf), groupBy(rows, placeOf)];
  const savesOf = new Map(saves.map((one) => [one.entryId, one]));

  return [...new Set([...loggedAt.keys(), ...rowsAt.keys()])].flatMap((place) => {
    const [documentId = "", locale = ""] = place.split(" ");
    const [all, held] = [loggedAt.get(place) ?? [], rowsAt.get(place) ?? []];
    // A translation that was binned and written anew has several rows: an entry is about the newest of its time.
    const loggedOf = groupBy(
      all,
      (entry) => held.findLast((row) => row.createdAt <= entry.createdAt) ?? held[0],
    );
    return (held.length > 0 ? held : [undefined])
      .map((row) => ({
        span,
        type,
        documentId,
        locale,
        row,
        logged: loggedOf.get(row) ?? [],
        saves: row && savesOf.get(row.id),
      }))
      .filter((trail) => trail.logged.length > 0 || trail.saves);
  });
}

/** The log says what was binned and restored; history also has what a write changed in other documents. */
export async function trailsIn(ctx: Context, period: Period): Promise<Trail[]> {
  const span = spanOf(period);
  const logged = groupBy(await loggedIn(ctx, span, "content"), ({ type }) => type);
  const saves = groupBy(await savesIn(ctx, span), ({ type }) => type);
  const trails: Trail[][] = [];
  for (const type of ctx.model.types.values())
    trails.push(await trailsOf(ctx, span, type, logged.get(type.uid) ?? [], saves.get(type.uid) ?? []));
  return trails.flat();
}

/** The trails of just these translations. */
export async function trailsAmong(
  ctx: Context,
  span: Span,
  type: ContentType,
  rows: Pick<Stored, "id" | "documentId">[],
): Promise<Trail[]> {
  const ids = new Set(rows.map(({ id }) => id));
  const among = (column: string, values: unknown[]): Sql =>
    sql`type = ${type.uid} and ${ctx.db.dialect.isIn(raw(column), values)}`;
  const logged = await loggedIn(
    ctx,
    span,
    "content",
    among(
      "document_id",
      rows.map(({ documentId }) => documentId),
    ),
  );
  const saves = await savesIn(ctx, span, among("entry_id", [...ids]));
  return (await trailsOf(ctx, span, type, logged, saves)).filter(({ row }) => row && ids.has(row.id));
}
