import type { Socket } from "socket.io";
import { isDictionary, type Model } from "@/lib/cms";
import type { Audience } from "./audience";
import { mayRead } from "./lookup";

const MAX_SUBSCRIPTIONS = 100;

export interface Subscription {
  uid: string;
  id: string;
  room: string;
}

export type Outcome =
  ({ success: true } & Omit<Subscription, "id"> & { id: unknown }) | { success: false; error: string };

export function entityRoom(uid: string, id: unknown): string {
  return `${uid}:${String(id)}`;
}

export function subscriptionsOf(socket: Socket): Subscription[] {
  return [...socket.rooms].flatMap((room) => {
    const [, uid, id] = /^(\w+::[^:]+):([^:]+)$/.exec(room) ?? [];
    return uid && id ? { uid, id, room } : [];
  });
}

/** Holds those who follow some of a type's documents, and so hear nothing of its others. */
export function narrowedRoom(uid: string): string {
  return `narrowed ${uid}`;
}

function parse(input: unknown): { uid: string; id: string | number } | undefined {
  if (!isDictionary(input)) return undefined;
  const { uid, id = input.documentId } = input;
  const isId = (typeof id === "string" || typeof id === "number") && /^\w{1,64}$/.test(String(id));
  return typeof uid === "string" && isId ? { uid, id } : undefined;
}

const MALFORMED: Outcome = { success: false, error: "Send { uid, id }, with a document's id or documentId." };

export async function subscribe(
  model: Model,
  socket: Socket,
  audience: Audience,
  input: unknown,
): Promise<Outcome> {
  const wanted = parse(input);
  if (!wanted) return MALFORMED;
  const { uid, id } = wanted;
  const type = model.types.get(uid);
  const readable = type && (await mayRead(audience, type, id));
  // One answer for both, or this would tell of drafts.
  if (!readable) return { success: false, error: "There is no such document, or you may not read it." };
  if (subscriptionsOf(socket).length >= MAX_SUBSCRIPTIONS)
    return { success: false, error: `A connection may follow ${MAX_SUBSCRIPTIONS} documents.` };
  const room = entityRoom(uid, id);
  await socket.join([room, narrowedRoom(uid)]);
  return { success: true, room, uid, id };
}

export function unsubscribe(socket: Socket, input: unknown): Outcome {
  const wanted = parse(input);
  if (!wanted) return MALFORMED;
  const room = entityRoom(wanted.uid, wanted.id);
  void socket.leave(room);
  if (!subscriptionsOf(socket).some(({ uid }) => uid === wanted.uid))
    void socket.leave(narrowedRoom(wanted.uid));
  return { success: true, room, ...wanted };
}
