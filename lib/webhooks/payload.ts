import {
  anonymousActor,
  Documents,
  isNested,
  isReadable,
  limits,
  may,
  type Actor,
  type ContentType,
  type Context,
  type Dictionary,
  type DocumentEvent,
  type Entry,
  type Shape,
} from "@/lib/cms";
import { visitorActor } from "@/lib/members";
import type { EventName } from "./events";
import type { Reader } from "./store";

const VIA = "webhook";
const MAX_BYTES = 2 ** 20;

export function tokenActor(role: "read-only" | "custom", permissions: readonly string[] = []): Actor {
  return { ...anonymousActor(VIA, new Set(permissions)), kind: "token", name: "Webhook", role };
}

/** Strapi's depth: components all the way down, and related entries without their own relations. */
function deepPopulate(ctx: Context, shape: Shape, depth = 1): Dictionary {
  const within = (component: Shape): Dictionary =>
    depth < limits.populateDepth ? { populate: deepPopulate(ctx, component, depth + 1) } : {};
  const populate: Dictionary = {};
  for (const field of shape.fields.values()) {
    if (!isNested(field) || !isReadable(ctx, field)) continue;
    if (field.kind !== "component") populate[field.name] = true;
    else if (field.zone)
      populate[field.name] = {
        on: Object.fromEntries(field.components.map((one) => [one.uid, within(one)])),
      };
    else populate[field.name] = within(field.components[0] as Shape);
  }
  return populate;
}

/** The engine's own service: a project's middleware would take the reader for whoever made the write. */
export function readAs(
  reader: Context,
  type: ContentType,
  { documentId, locale }: DocumentEvent,
  params: Dictionary = {},
): Promise<Entry | null> {
  return new Documents(reader, type).findOne(documentId, { ...params, ...(locale && { locale }) });
}

/** A category with thousands of articles goes without them, rather than failing the write or its receiver. */
async function readPopulated(
  reader: Context,
  type: ContentType,
  event: DocumentEvent,
  status: string,
): Promise<Entry | null> {
  const populate = deepPopulate(reader, type);
  const whole = await reader
    .transaction((attempt) => readAs(attempt, type, event, { status, populate }))
    .catch((error: unknown) => {
      console.error(`A webhook is sent ${type.uid} without its relations:`, error);
      return undefined;
    });
  const fits = whole !== undefined && Buffer.byteLength(JSON.stringify(whole)) <= MAX_BYTES;
  return fits ? whole : readAs(reader, type, event, { status });
}

/**
 * The entry as the API would give it to this reader, or null if the event is none of theirs. What
 * is about to be unpublished or binned is read while it still can be.
 */
export async function entryFor(
  tx: Context,
  readsAs: Reader,
  name: EventName,
  event: DocumentEvent,
): Promise<Entry | null> {
  const reader = tx.as(readsAs === "public" ? await visitorActor(tx, VIA) : tokenActor(readsAs));
  const { type } = tx.documents(event.uid);
  if (!may(reader, type, type.kind === "singleType" ? "find" : "findOne")) return null;

  const seesDrafts = may(reader, type, "readDrafts");
  const { action, entryId: id, documentId, locale } = event;
  if (action === "purge") return seesDrafts ? { id, documentId, ...(locale && { locale }) } : null;
  const status = seesDrafts && name !== "entry.publish" && name !== "entry.unpublish" ? "draft" : "published";
  if (action === "bin" || action === "unpublish") return readAs(reader, type, event, { status });
  return seesDrafts || event.published ? readPopulated(reader, type, event, status) : null;
}
