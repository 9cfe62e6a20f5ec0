import { z } from "zod";
import {
  anonymousActor,
  CmsError,
  hashSecret,
  newSecret,
  notFound,
  parseForm,
  sql,
  timeAfter,
  type Context,
  type Database,
  type DocumentEvent,
  type Entry,
} from "@/lib/cms";
import { ARTICLE } from "./schemas";

interface PreviewLink {
  id: string;
  createdAt: string;
  expiresAt: string;
}

const LONGEST_HOURS = 30 * 24;
const linkForm = z.strictObject({
  hours: z
    .int()
    .min(1)
    .max(LONGEST_HOURS)
    .default(7 * 24),
});

/** Only a hash of each link's token is kept, so a copy of the database opens no draft's page. */
export async function createPreviewLinkTable(db: Database): Promise<void> {
  await db.run(sql`
    create table masthead_preview_links (
      id text primary key, token_hash text not null unique, document_id text not null,
      created_at text not null, expires_at text not null)`);
  await db.run(sql`create index masthead_preview_links_document_idx on masthead_preview_links (document_id)`);
}

/** Sharing is for staff who may read this draft. A reader's account or a read-only token never shares. */
async function authorizeSharing(ctx: Context, documentId: string): Promise<void> {
  if (ctx.actor.kind !== "staff" && ctx.actor.role !== "full-access") {
    throw new CmsError("ForbiddenError", "You may not share drafts.");
  }
  const draft = await ctx.documents(ARTICLE).findOne(documentId, { status: "draft", fields: ["name"] });
  if (!draft) throw notFound();
}

/** The token is answered here, and never again. */
export function createPreviewLink(
  ctx: Context,
  documentId: string,
  input: unknown,
): Promise<PreviewLink & { token: string }> {
  return ctx.transaction(async (tx) => {
    await authorizeSharing(tx, documentId);
    const { hours } = parseForm(linkForm, input);
    const [id, token] = [crypto.randomUUID(), newSecret()];
    const [createdAt, expiresAt] = [tx.now().toISOString(), timeAfter(tx.now(), hours * 60 * 60)];
    await tx.db.run(sql`delete from masthead_preview_links where expires_at <= ${createdAt}`);
    await tx.db.run(sql`
      insert into masthead_preview_links (id, token_hash, document_id, created_at, expires_at)
      values (${id}, ${hashSecret(token)}, ${documentId}, ${createdAt}, ${expiresAt})`);
    return { id, token, createdAt, expiresAt };
  });
}

/** The links that still work, newest first. */
export async function listPreviewLinks(ctx: Context, documentId: string): Promise<PreviewLink[]> {
  await authorizeSharing(ctx, documentId);
  return ctx.db.all<PreviewLink>(sql`
    select id, created_at as "createdAt", expires_at as "expiresAt" from masthead_preview_links
    where document_id = ${documentId} and expires_at > ${ctx.now().toISOString()}
    order by created_at desc, id`);
}

export function revokePreviewLink(ctx: Context, documentId: string, id: string): Promise<void> {
  return ctx.transaction(async (tx) => {
    await authorizeSharing(tx, documentId);
    if (!z.uuid().safeParse(id).success) throw notFound();
    await tx.db.run(sql`delete from masthead_preview_links where document_id = ${documentId} and id = ${id}`);
  });
}

/** The draft as it is now, for whoever holds the token. A link that has ended is like one that never was. */
export async function openPreviewLink(
  ctx: Context,
  token: string,
): Promise<{ article: Entry; expiresAt: string }> {
  const link = await ctx.db.get<{ document_id: string; expires_at: string }>(sql`
    select document_id, expires_at from masthead_preview_links
    where token_hash = ${hashSecret(token)} and expires_at > ${ctx.now().toISOString()}`);
  if (!link) throw notFound();
  // The link opens this one draft, paid text included. Unlike the system, its holder sees no private field.
  const article = await ctx
    .as({ ...anonymousActor(ctx.actor.via), role: "full-access" })
    .documents(ARTICLE)
    .findOne(link.document_id, { status: "draft", populate: ["cover", "category", "author", "tags"] });
  if (!article) throw notFound();
  return { article, expiresAt: link.expires_at };
}

/** Binning an article ends its links for good: restoring it does not share it again. */
export async function endPreviewLinks(tx: Context, event: DocumentEvent): Promise<void> {
  if (event.uid !== ARTICLE || event.action !== "bin") return;
  await tx.db.run(sql`delete from masthead_preview_links where document_id = ${event.documentId}`);
}
