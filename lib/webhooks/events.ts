import { FILE_UID, isApiType, type ContentType, type DocumentEvent, type WriteAction } from "@/lib/cms";

/** Strapi's events, and ours for the bin, orders and imports. */
export const eventNames = [
  "entry.create",
  "entry.update",
  "entry.publish",
  "entry.unpublish",
  "entry.draft-discard",
  "entry.delete",
  "entry.restore",
  "entry.purge",
  "media.create",
  "media.update",
  "media.delete",
  "media.restore",
  "media.purge",
  "order.create",
  "order.pay",
  "order.fulfil",
  "order.cancel",
  "order.refund",
  "import.finish",
] as const;

export type EventName = (typeof eventNames)[number];

/** What Strapi's own test button sends. */
export const TEST_EVENT = "trigger-test";

const verbs: Partial<Record<WriteAction, string>> = { discard: "draft-discard", bin: "delete" };

export function isOrderEvent(name: string): boolean {
  return name.startsWith("order.");
}

/** As in Strapi, a save that publishes is two events, and members' accounts and roles make none. */
export function eventsOf(type: ContentType, { action, published }: DocumentEvent): EventName[] {
  const area = type.uid === FILE_UID ? "media" : isApiType(type) && "entry";
  const alsoPublishes = type.drafts && published && (action === "create" || action === "update");
  return eventNames.filter(
    (name) => name === `${area}.${verbs[action] ?? action}` || (alsoPublishes && name === `${area}.publish`),
  );
}
