import { FILE_UID, type Context, type DocumentEvent, type Entry } from "@/lib/cms";
import { eventsOf, type EventName } from "./events";
import { entryFor } from "./payload";
import { queue, queueWhenQuiet, type Notice } from "./queue";
import { readers, subscribersOf } from "./store";

export function aboutOf(
  tx: Context,
  { uid, documentId, locale }: DocumentEvent,
  entry: Entry,
): Notice["about"] {
  const title = entry[tx.documents(uid).type.titleField?.name ?? ""];
  return { documentId, locale, title: typeof title === "string" ? title : null };
}

async function tell(tx: Context, name: EventName, event: DocumentEvent): Promise<void> {
  const { uid, singular } = tx.documents(event.uid).type;
  const subscribers = await subscribersOf(tx, name);
  const send = event.occasion === "autosave" && name === "entry.update" ? queueWhenQuiet : queue;
  for (const reader of readers) {
    const webhooks = subscribers.filter(({ readsAs }) => readsAs === reader);
    const entry = webhooks.length > 0 && (await entryFor(tx, reader, name, event));
    if (!entry) continue;
    const content = uid === FILE_UID ? { media: entry } : { model: singular, uid, entry };
    const about = aboutOf(tx, event, entry);
    for (const { id } of webhooks) await send(tx, { webhookId: id, event: name, content, about });
  }
}

/** Queues what each webhook is to hear of one action. A whole import is one event, however many rows it has. */
export async function followContent(tx: Context, event: DocumentEvent): Promise<void> {
  if (event.actor.via === "import") {
    for (const { id } of await subscribersOf(tx, "import.finish"))
      await queueWhenQuiet(tx, { webhookId: id, event: "import.finish" });
  } else {
    for (const name of eventsOf(tx.documents(event.uid).type, event)) await tell(tx, name, event);
  }
}
