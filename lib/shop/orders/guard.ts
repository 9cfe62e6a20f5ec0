import { isDeepStrictEqual } from "node:util";
import {
  CmsError,
  recordAudit,
  type Context,
  type Dictionary,
  type DocumentEvent,
  type PendingSave,
} from "@/lib/cms";
import { ORDER, PAYMENT } from "../schemas";
import { canMove } from "./moves";
import type { Order } from "./order";
import { addToTimeline } from "./timeline";

// Rights keep people and tokens out. These guards hold for a project's code too, which has every right.

export function isRecord(uid: string): boolean {
  return uid === ORDER || uid === PAYMENT;
}

function isLocked(tx: Context, uid: string, name: string): boolean {
  const field = tx.documents(uid).type.fields.get(name);
  return name === "fulfilledAt" || field?.writable === false;
}

async function fulfil(tx: Context, { documentId, data, current }: PendingSave): Promise<Dictionary> {
  const { status, reference } = current as Pick<Order, "status" | "reference">;
  if (data.status !== "fulfilled" || !canMove({ status }, "fulfil")) {
    const rule = "Only a paid order can be fulfilled, and every other status follows the payment.";
    throw new CmsError("ConflictError", `This order is ${status}. ${rule}`);
  }
  await addToTimeline(tx, { documentId }, "status", "Fulfilled.");
  await recordAudit(tx, {
    action: "order.fulfil",
    subject: reference,
    document: { uid: ORDER, documentId, locale: null },
  });
  return { ...data, fulfilledAt: tx.now().toISOString() };
}

/** What anyone but the shop may do to a record: annotate it, and fulfil a paid order. */
export async function guardRecordSave(tx: Context, save: PendingSave): Promise<Dictionary> {
  const { uid, documentId, data, current } = save;
  if (current.status === null)
    throw new CmsError("ForbiddenError", "Orders and payments are made only by a checkout.");
  const changed = Object.keys(data).filter(
    (name) => data[name] !== undefined && !isDeepStrictEqual(data[name], current[name]),
  );
  const locked = changed.find((name) => isLocked(tx, uid, name));
  if (locked) throw new CmsError("ForbiddenError", `${locked} is a matter of record, and cannot be changed.`);
  if (changed.includes("needsAttention") && current.needsAttention)
    await addToTimeline(tx, { documentId }, "flag", "Marked as dealt with.");
  return changed.includes("status") ? fulfil(tx, save) : data;
}

export async function refuseBinningRecords(_tx: Context, { uid, action }: DocumentEvent): Promise<void> {
  if (isRecord(uid) && action === "bin")
    throw new CmsError("ForbiddenError", "Orders and payments are records, and cannot be deleted.");
}
