import { IANAZone } from "luxon";
import { invalidFields, systemActor, type Context, type Dictionary, type PendingSave } from "@/lib/cms";
import { PAGED_TYPES } from "./addresses";
import { ARTICLE, SITE_SETTING } from "./schemas";

/** An article is dated at its first publish. Mending a typo never re-dates it, nor does emptying the field. */
async function dateOf(tx: Context, { documentId, data, current }: PendingSave): Promise<unknown> {
  const given = data.date === undefined ? current.date : data.date;
  if (given !== null) return given;
  const live = await tx
    .as(systemActor(tx.actor.via))
    .documents(ARTICLE)
    .findOne(documentId, { fields: ["date"] });
  return live?.date ?? tx.now().toISOString();
}

function checkTimeZone(zone: unknown): void {
  if (typeof zone !== "string" || zone === "" || IANAZone.isValidZone(zone)) return;
  throw invalidFields([
    { path: ["timeZone"], message: "timeZone must be a time zone, such as Europe/Paris." },
  ]);
}

export async function prepareSave(tx: Context, save: PendingSave): Promise<Dictionary> {
  if (save.uid === SITE_SETTING) checkTimeZone(save.data.timeZone);
  const data = { ...save.data };
  // Two names that look the same must be the same, or one could not be refused as taken.
  if (PAGED_TYPES.includes(save.uid) && typeof data.name === "string")
    data.name = data.name.trim().normalize("NFC");
  if (save.uid === ARTICLE && save.publishes) data.date = await dateOf(tx, save);
  // A version from before the first publish has no date, and restoring it must not take the date away.
  if (save.uid === ARTICLE && save.occasion === "restore" && data.date === null) delete data.date;
  return data;
}
