import {
  FILE_UID,
  markChanged,
  sql,
  systemActor,
  type Context,
  type Database,
  type DocumentEvent,
} from "@/lib/cms";
import { oldPathOf, plainPath, withoutSize } from "./old-paths";
import { ARTICLE, AUTHOR, CATEGORY, TAG } from "./schemas";

/** The types that have a page, at `/<plural>/<slug>`. */
export const PAGED_TYPES = [ARTICLE, CATEGORY, TAG, AUTHOR];

/** The shop's products have a page too, at `/shop/<slug>`. */
const PRODUCT = "api::product.product";

/** The cache tags on which it depends whether an address redirects. */
export const MOVE_TAGS = [...PAGED_TYPES, PRODUCT];

/** Every path at which a document has been public, so that a link to it never dies. */
export async function createAddressTable(db: Database): Promise<void> {
  await db.run(
    sql`create table masthead_addresses (path text primary key, type text not null, document_id text not null)`,
  );
  await db.run(sql`create index masthead_addresses_document_idx on masthead_addresses (document_id)`);
}

async function livePath(ctx: Context, uid: string, documentId: string): Promise<string | null> {
  const documents = ctx.as(systemActor(ctx.actor.via)).documents(uid);
  if (uid === FILE_UID)
    return ((await documents.findOne(documentId, { fields: ["url"] }))?.url as string | undefined) ?? null;
  const live = await documents.findOne(documentId, { fields: ["slug"] });
  const folder = uid === PRODUCT ? "shop" : documents.type.route;
  return live?.slug ? `/${folder}/${String(live.slug)}` : null;
}

function hasPage(uid: string): boolean {
  return MOVE_TAGS.includes(uid);
}

function mayHaveOldPaths(uid: string): boolean {
  return hasPage(uid) || uid === FILE_UID;
}

/** Files are not among the `MOVE_TAGS`, or each upload would outdate every page. */
function outdateMoves(tx: Context, uid: string): Promise<void> {
  return markChanged(tx, hasPage(uid) ? uid : ARTICLE);
}

async function assign({ db }: Context, path: string, uid: string, documentId: string): Promise<void> {
  await db.run(sql`
    insert into masthead_addresses (path, type, document_id) values (${path}, ${uid}, ${documentId})
    on conflict (path) do update set type = excluded.type, document_id = excluded.document_id`);
}

/** A path belongs to whichever document was there last. */
export async function rememberAddress(
  tx: Context,
  { uid, documentId, action, published }: DocumentEvent,
): Promise<void> {
  if (!mayHaveOldPaths(uid)) return;
  if (action === "purge")
    await tx.db.run(sql`delete from masthead_addresses where document_id = ${documentId} and type = ${uid}`);
  if (uid === FILE_UID && action === "restore" && (await pathsOf(tx, uid, [documentId])).length > 0)
    await outdateMoves(tx, uid);
  const path = published && hasPage(uid) && (await livePath(tx, uid, documentId));
  if (path) await assign(tx, path, uid, documentId);
}

function ownerOf(
  { db }: Context,
  paths: string[],
): Promise<{ path: string; type: string; document_id: string } | undefined> {
  // The path as it was written comes before its plain spelling.
  return db.get(sql`
    select path, type, document_id from masthead_addresses where ${db.dialect.isIn(sql`path`, paths)}
    order by case when path = ${paths[0] ?? ""} then 0 else 1 end, path limit 1`);
}

/** An imported document takes its old paths, but none at which or from which another is public. */
export async function adoptPaths(
  tx: Context,
  uid: string,
  documentId: string,
  addresses: readonly string[],
): Promise<void> {
  if (!mayHaveOldPaths(uid)) return;
  for (const path of new Set(addresses.flatMap((address) => oldPathOf(address) ?? []))) {
    const owner = await ownerOf(tx, [path]);
    if (owner && (owner.document_id === documentId || (await livePath(tx, owner.type, owner.document_id))))
      continue;
    await assign(tx, path, uid, documentId);
    await outdateMoves(tx, uid);
  }
}

/** Where the page that was once at this path and query is now, if it has moved and is still public. */
export async function movedTo(ctx: Context, address: string): Promise<string | null> {
  const [path = ""] = address.split("?", 1);
  const [plain, query] = [plainPath(path), address.slice(path.length)];
  const paths =
    plain === "/"
      ? query
          .slice(1)
          .split("&", 10)
          .filter(Boolean)
          .map((pair) => `/?${pair}`)
      : [path, plain, withoutSize(plain)];
  const owner = paths.length > 0 && (await ownerOf(ctx, paths));
  const current = owner && (await livePath(ctx, owner.type, owner.document_id));
  return current && current !== path ? current + (plain === "/" ? "" : query) : null;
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
