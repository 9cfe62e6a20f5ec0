import { sql, type Database } from "@/lib/cms";

/** What must stay out of documents, whose every version is kept in the history. */
export async function createMemberTables(db: Database): Promise<void> {
  const statements = [
    sql`create table masthead_member_codes (
      document_id text not null, purpose text not null, code_hash text not null, expires_at text not null,
      primary key (document_id, purpose))`,
    sql`create index masthead_member_codes_hash_idx on masthead_member_codes (code_hash)`,
    sql`create table masthead_member_cutoffs (document_id text primary key, valid_from text not null)`,
  ];
  for (const statement of statements) await db.run(statement);
}
