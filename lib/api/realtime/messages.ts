import { reachOf, type ContentType, type Context, type Dictionary, type LoggedEvent } from "@/lib/cms";
import type { Audience } from "./audience";
import { lookUp, type Sought } from "./lookup";

export const CONTENT_ACTIONS = ["create", "update", "delete", "publish", "unpublish", "restore"] as const;
export type ContentAction = (typeof CONTENT_ACTIONS)[number];
/** Takes the place of those during a long import. */
export const REFRESH = "refresh";

/** A save that goes live is a publish as well. A purge is nothing new: its document has been deleted already. */
export function actionsOf({ action, published }: LoggedEvent, type: ContentType): ContentAction[] {
  if (action === "purge") return [];
  if (action === "bin") return ["delete"];
  if (action === "discard") return ["update"];
  const alsoPublishes = (action === "create" || action === "update") && published && type.drafts;
  return alsoPublishes ? [action, "publish"] : [action];
}

/** What has gone cannot be read. It is named, no more, to those who could read it a moment ago. */
async function knewOf(ctx: Context, audience: Audience, sought: Sought, wasLive: boolean): Promise<boolean> {
  const { type } = sought;
  const actor = await audience.actor();
  if (!actor) return false;
  if (!wasLive && reachOf(ctx.as(actor), type, "readDrafts") !== "all")
    return Boolean(await lookUp(audience, { ...sought, status: "draft", inBin: true }));
  // A single type that has gone is a 404 to everyone, so only the right can be asked.
  if (type.kind === "singleType") return Boolean(reachOf(ctx.as(actor), type, "find"));
  return (await lookUp(audience, { ...sought, status: "published" })) !== undefined;
}

/** What an audience is told of an event, if anything. */
export async function payloadFor(
  ctx: Context,
  audience: Audience,
  event: LoggedEvent,
  { type, populate }: Pick<Sought, "type" | "populate">,
): Promise<Dictionary | undefined> {
  const { action, entryId: id, documentId, locale } = event;
  const sought: Sought = {
    type,
    id,
    locale,
    status: event.published || !type.drafts ? "published" : "draft",
  };
  const found = action === "bin" ? undefined : await lookUp(audience, { ...sought, populate });
  if (found || (action !== "bin" && action !== "unpublish")) return found ?? undefined;
  const knew = await knewOf(ctx, audience, sought, event.withdrawn);
  return knew ? { id, documentId, ...(locale && { locale }) } : undefined;
}
