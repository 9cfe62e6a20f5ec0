import { systemActor, type Context } from "@/lib/cms";

/** The routes of Strapi's own plugins name a document by its numeric id. Rights are checked by what is then done with it. */
export async function documentIdOf(
  ctx: Context,
  uid: string,
  id: string,
): Promise<{ documentId: string; locale?: unknown }> {
  if (!/^\d{1,15}$/.test(id)) return { documentId: id };
  const documents = ctx.as(systemActor(ctx.actor.via)).documents(uid);
  const params = { filters: { id }, status: "draft", locale: "*" };
  const [found] = [...(await documents.findMany(params)), ...(await documents.findInBin(params)).entries];
  return found ?? { documentId: id };
}
