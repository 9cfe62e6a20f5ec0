import type { ContentClient, DocumentAddress } from "@/lib/client";
import { failedWith, reasonFor } from "../../api";
import type { Draft } from "./draft";
import { refusalsIn } from "./refusals";
import { toData } from "./to-data";
import { isEmpty, isWithin, only } from "./values";

interface Sending {
  client: ContentClient;
  address: () => DocumentAddress;
  /** Merges the server's latest version into the draft. */
  catchUp: () => Promise<unknown>;
  autosave: boolean;
  /** Saves what it can. Otherwise one refusal or clash stops it all. */
  inPart: boolean;
  /** Creates the document even if nothing has been typed. */
  creates: boolean;
}

/** Two busy writers could otherwise keep each other catching up for ever. */
const MOST_ATTEMPTS = 5;

/** Whether the server has judged what was sent, so that sending it again would be of no use. */
export function isRefusal(error: unknown): boolean {
  return failedWith(error, 400, 403, 409, 413);
}

async function sendOnce(draft: Draft, how: Sending, isWanted: (name: string) => boolean): Promise<void> {
  const before = draft.getState();
  const sent = only(draft.sendable, isWanted);
  if (isEmpty(sent) && (before.entry || !how.creates)) return;
  const data = toData(draft.model, draft.type, sent, before.base);
  const ifRevision = before.entry?.editorial.revision ?? 0;
  draft.markSent(sent);
  try {
    draft.confirm(await how.client.save(how.address(), data, { ifRevision, autosave: how.autosave }), before);
  } catch (error) {
    if (isRefusal(error) || failedWith(error, 401, 404, 412)) draft.markSent({});
    throw error;
  }
}

/** Sends the changed fields, or one of them. What is refused or clashes stays in the draft, marked. */
export async function sendChanges(draft: Draft, how: Sending, field?: string): Promise<void> {
  const isWanted = (name: string) => name === (field ?? name);
  for (let attempt = 1; how.inPart || isEmpty(draft.getState().clashes);) {
    const { values } = draft;
    const names = Object.keys(draft.sendable).filter(isWanted);
    try {
      return await sendOnce(draft, how, isWanted);
    } catch (error) {
      if (failedWith(error, 404, 412) && attempt++ < MOST_ATTEMPTS) {
        await how.catchUp();
        continue;
      }
      if (!isRefusal(error)) throw error;
      const known = draft.getState().refusals;
      const refusals = only(refusalsIn(draft.model, draft.type, values, error), (path) => !(path in known));
      draft.refuse(refusals, values);
      if (!how.inPart || names.length === 0) throw error;
      if (Object.keys(refusals).some((path) => names.some((name) => isWithin(path, name)))) continue;

      // The error names no field, as a project's hook may not: sending each alone finds which it is about.
      if (names.length === 1) return draft.refuse({ [String(names[0])]: reasonFor(error) }, values);
      for (const name of names) await sendChanges(draft, how, name);
      return;
    }
  }
}
