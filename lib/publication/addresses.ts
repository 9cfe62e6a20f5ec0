import { sql, systemActor, type Context, type Database, type DocumentEvent } from "@/lib/cms";
import { ARTICLE, AUTHOR, CATEGORY, TAG } from "./schemas";

/** The types that have a page, at `/<plural>/<slug>`. */
export const PAGED_TYPES = [ARTICLE, CATEGORY, TAG, AUTHOR];

/** The shop's products have a page too, at `/shop/<slug>`. */
const PRODUCT = "api::product.product";

/** Every path at which a document has been public, so that a link to it never dies. */
export async function createAddressTable(db: Database): Promise<void> {
  await db.run(
    sql`create table masthead_addresses (path text primary key, type text not null, document_id text not null)`,
  );
  await db.run(sql`create index masthead_addresses_document_idx on masthead_addresses (document_id)`);
}

async function livePath(ctx: Context, uid: string, documentId: string): Promise<string | null> {
  const documents = ctx.as(systemActor(ctx.actor.via)).documents(uid);
  const live = await documents.findOne(documentId, { fields: ["slug"] });
  const folder = uid === PRODUCT ? "shop" : documents.type.route;
  return live?.slug ? `/${folder}/${String(live.slug)}` : null;
}

/** A path belongs to whichever document was there last. */
export async function rememberAddress(
  tx: Context,
  { uid, documentId, action, published }: DocumentEvent,
): Promise<void> {
  if (!PAGED_TYPES.includes(uid) && uid !== PRODUCT) return;
  if (action === "purge")
    await tx.db.run(sql`delete from masthead_addresses where document_id = ${documentId} and type = ${uid}`);
  const path = published && (await livePath(tx, uid, documentId));
  if (!path) return;
  await tx.db.run(sql`
    insert into masthead_addresses (path, type, document_id) values (${path}, ${uid}, ${documentId})
    on conflict (path) do update set type = excluded.type, document_id = excluded.document_id`);
}

/** Where the page that was once at `path` is now, if it has moved and is still public. */
export async function movedTo(ctx: Context, path: string): Promise<string | null> {
  const owner = await ctx.db.get<{ type: string; document_id: string }>(
    sql`select type, document_id from masthead_addresses where path = ${path}`,
  );
  const current = owner ? await livePath(ctx, owner.type, owner.document_id) : null;
  return current === path ? null : current;
}

/** Earlier paths count, since they redirect. */
export async function pathsOf(
  { db }: Context,
  uid: string,
  documentIds: readonly string[],
): Promise<string[]> {
  const rows = await db.all<{ path: string }>(
    sql`select path from masthead_addresses where type = ${uid} and ${db.dialect.isIn(sql`document_id`, documentIds)}`,
  );
  return rows.map(({ path }) => path);
}
