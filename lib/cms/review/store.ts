import { storedActor, type ActorRef } from "../access/actor";
import type { Context } from "../context";
import type { Database } from "../database/database";
import { insertInto, raw, sql, type Sql } from "../database/sql";
import type { Row } from "../documents/rows";
import type { ContentType } from "../schema/model";
import type { MoveName, Stage } from "./moves";

/** Where a translation stands. Both people are staff, by id. */
export interface Standing {
  stage: Stage;
  assignee: number | null;
  submitter: number | null;
}

/** One line of a review's conversation. `edit` is an edit that ended an approval. */
export interface Note {
  id: number;
  createdAt: string;
  actor: ActorRef;
  event: MoveName | "assign" | "comment" | "edit";
  comment: string | null;
  /** The name of whoever it was handed to. */
  assignee: string | null;
}

const NOTES_SHOWN = 200;

export async function createReviewTables(db: Database): Promise<void> {
  const staff = raw("integer references masthead_staff (id) on delete set null");
  const statements = [
    sql`create table masthead_reviewed_types (type text primary key)`,
    sql`create table masthead_reviews (
      type text not null, entry_id integer not null, stage text not null, assignee ${staff}, submitter ${staff},
      moved_at text not null, primary key (type, entry_id))`,
    sql`create table masthead_review_notes (
      id ${raw(db.dialect.columnType("key"))}, type text not null, entry_id integer not null,
      created_at text not null, actor text not null, event text not null, comment text, assignee text)`,
    sql`create index masthead_review_notes_entry_idx on masthead_review_notes (entry_id, type)`,
  ];
  for (const statement of statements) await db.run(statement);
}

function about(uid: string, entryId: number): Sql {
  return sql`type = ${uid} and entry_id = ${entryId}`;
}

export async function requiresReview({ db }: Context, type: ContentType): Promise<boolean> {
  return (
    type.drafts && Boolean(await db.get(sql`select 1 from masthead_reviewed_types where type = ${type.uid}`))
  );
}

export async function loadStanding({ db }: Context, type: ContentType, row: Row): Promise<Standing> {
  const stored = await db.get<Standing>(
    sql`select stage, assignee, submitter from masthead_reviews where ${about(type.uid, row.id)}`,
  );
  return stored ?? { stage: "draft", assignee: null, submitter: null };
}

export async function storeStanding(
  tx: Context,
  type: ContentType,
  row: Row,
  standing: Standing,
): Promise<void> {
  const values = { type: type.uid, entry_id: row.id, ...standing, moved_at: tx.now().toISOString() };
  await tx.db.run(sql`${insertInto("masthead_reviews", values)} on conflict (type, entry_id) do update set
    moved_at = case when masthead_reviews.stage = excluded.stage then masthead_reviews.moved_at else excluded.moved_at end,
    stage = excluded.stage, assignee = excluded.assignee, submitter = excluded.submitter`);
}

export async function addNote(
  tx: Context,
  type: ContentType,
  row: Row,
  note: Pick<Note, "event" | "comment" | "assignee">,
): Promise<void> {
  const stamp = { created_at: tx.now().toISOString(), actor: storedActor(tx.actor) };
  await tx.db.run(
    insertInto("masthead_review_notes", { type: type.uid, entry_id: row.id, ...stamp, ...note }),
  );
}

/** The latest ones, newest first. */
export async function loadNotes({ db }: Context, type: ContentType, row: Row): Promise<Note[]> {
  const rows = await db.all<Omit<Note, "actor"> & { actor: string }>(sql`
    select id, created_at as "createdAt", actor, event, comment, assignee from masthead_review_notes
    where ${about(type.uid, row.id)} order by id desc limit ${NOTES_SHOWN}`);
  return rows.map((note) => ({ ...note, actor: JSON.parse(note.actor) as ActorRef }));
}

export async function forgetReview({ db }: Context, uid: string, entryId: number): Promise<void> {
  await db.run(sql`delete from masthead_reviews where ${about(uid, entryId)}`);
  await db.run(sql`delete from masthead_review_notes where ${about(uid, entryId)}`);
}
