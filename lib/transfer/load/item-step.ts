import { standingOf, type ContentType, type Context, type Entry, type Standing } from "@/lib/cms";
import type { Content, CustomItem, Item, Run } from "../reader";
import type { Reporter, Written } from "../report";
import type { Note, Remark } from "../source";
import type { Step } from "./batches";
import { decide, localeOf, type Decision } from "./decide";
import { recordLine } from "./ledger";
import { adoptPaths } from "./old-paths";
import { Relations, slugFieldOf } from "./related";
import { writeContent } from "./write-content";

type Stored = { entry: Partial<Entry> & Pick<Entry, "documentId">; status: Written["status"] };

function lineOf(type: ContentType, { origin }: Item, { entry, status }: Stored): Omit<Written, "type"> {
  const text = (field = ""): string | null => (typeof entry[field] === "string" ? entry[field] : null);
  const [name, slug] = [text(type.titleField?.name), text(slugFieldOf(type))];
  return { origin, documentId: entry.documentId, name, slug, status, date: text("date") };
}

function reportLeft(reporter: Reporter, { origin }: Item, left: Decision & { action: "leave" }): void {
  const { standing, hasChanged } = left;
  const isBinned = standing.status === "binned";
  reporter.add("alreadyImported", { origin, documentId: standing.documentId, hasChanged, isBinned });
  if (!hasChanged) return;
  const message = isBinned
    ? "It has changed in the source, but is in the bin here. Restore it, and import again."
    : "It has changed in the source, but has also been edited here. --overwrite takes the source's version.";
  reporter.addNotes(origin, [{ topic: "edit", message }]);
}

async function writeCustom(
  tx: Context,
  item: CustomItem,
  existing: Standing | undefined,
  note: Note,
): Promise<Stored> {
  const documents = tx.documents(item.uid);
  const documentId = await item.write(tx, existing?.documentId, note);
  const standing = await standingOf(tx, documents.type, { documentId, locale: localeOf(tx, item) });
  const place = documents.type.localized ? { locale: localeOf(tx, item) } : {};
  const entry = await documents.findOne(documentId, { ...place, status: "draft" });
  return { entry: entry ?? { documentId }, status: standing?.status ?? "binned" };
}

/** Does what an item needs outside a transaction. Answers the step that stores it, if it is to be stored. */
export async function itemStep(run: Run, reporter: Reporter, item: Item): Promise<Step | undefined> {
  const { type } = run.ctx.documents(item.uid);
  const expected = await decide(run.ctx, item, run.options);
  if (expected.action === "leave") return void reportLeft(reporter, item, expected);

  const remarks: Remark[] = [...(item.remarks ?? [])];
  const note: Note = (topic, message) => void remarks.push({ topic, message });
  const { data, related }: Content = "compose" in item ? await item.compose(note) : { data: {} };
  const missingFiles = "compose" in item ? remarks.filter(({ topic }) => topic === "file").length : 0;
  if (expected.action === "update" && missingFiles >= (expected.missingFiles ?? Infinity)) {
    reporter.addNotes(
      item.origin,
      remarks.filter(({ topic }) => topic === "file"),
    );
    return void reportLeft(reporter, item, { ...expected, action: "leave", hasChanged: false });
  }

  async function write(tx: Context): Promise<() => void> {
    // Another import, or an item of this same batch, may have come between.
    const decision = await decide(tx, item, run.options);
    if (decision.action === "leave") return () => reportLeft(reporter, item, decision);
    const existing = decision.action === "create" ? undefined : decision.standing;
    if (decision.action === "revive")
      await tx
        .documents(item.uid)
        .restore(decision.standing.documentId, type.localized ? { locale: localeOf(tx, item) } : {});

    const relations = new Relations(tx, run.location, item.locale);
    const links = await relations.resolve(type, related);
    const stored =
      "write" in item
        ? await writeCustom(tx, item, existing, note)
        : await writeContent(tx, item, { data: { ...data, ...links }, existing, note });
    const { documentId } = stored.entry;
    await adoptPaths(tx, item.uid, documentId, item.oldPaths);
    await recordLine(tx, item.uid, {
      key: item.key,
      fingerprint: item.fingerprint,
      likenesses: item.likenesses?.join(" "),
      source: run.location,
      documentId,
      lastEdit: existing?.lastEdit,
      unfinished: Number(item.unfinished === true),
      missingFiles,
    });
    return () => {
      reporter.addWritten(
        decision.action === "update" ? "updated" : "created",
        type,
        lineOf(type, item, stored),
      );
      for (const extra of relations.created) reporter.addExtra(extra.type, extra.name);
      reporter.addNotes(item.origin, remarks);
    };
  }
  return { write, fail: (error) => run.refuse(item.origin, error) };
}
