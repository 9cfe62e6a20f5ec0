import { loadContent } from "../documents/content";
import { CmsError } from "../errors";
import type { Entry } from "../query/query";
import { isReachable } from "../query/readable";
import type { Dictionary } from "../values";
import { inverseChangesBetween } from "./inverse-changes";
import { snapshotNamed, type History } from "./open-history";
import { linkInput, restorableData, type Omission, type Restoration } from "./restorable-data";

export interface Restored {
  entry: Entry;
  leftOut: Omission[];
}

/** Undoes what later saves of this document did to its `mappedBy` fields. */
async function inverseInput(work: Restoration, versionId: number): Promise<Dictionary> {
  const input: Dictionary = {};
  const changes = await inverseChangesBetween(work, Number.MAX_SAFE_INTEGER, versionId);
  for (const [name, { added, removed }] of Object.entries(changes)) {
    const field = work.type.fields.get(name);
    if (!field) work.leftOut.push({ path: [{ field: name }], message: "The field is no longer there." });
    if (field?.kind !== "link" || !field.writable || !isReachable(work.ctx, field)) continue;
    input[name] = { connect: await linkInput(work, field, added, [{ field: name }]), disconnect: removed };
  }
  return input;
}

/** The fields that a refusal names, each with its reason. */
function refusedFields(error: unknown): Map<string, string> {
  if (!(error instanceof CmsError)) return new Map();
  const { errors = [], field } = error.details as {
    errors?: { path: string[]; message: string }[];
    field?: string;
  };
  const issues = field ? [{ path: field.split("."), message: error.message }] : errors;
  return new Map(issues.map(({ path: [name = ""], message }) => [name, message]));
}

/**
 * Saves a version's content again, as any other edit is. A field that is refused, as a name is that another
 * document has taken since, keeps its present value and is reported.
 */
export async function restoreVersion(
  history: History,
  versionId: unknown,
  save: (data: Dictionary) => Promise<Entry>,
): Promise<Restored> {
  const { ctx, type, working } = history;
  const work: Restoration = { ...history, leftOut: [] };
  const version = await snapshotNamed(history, versionId);
  const data: Dictionary = {
    ...(await restorableData(work, type, version.data, await loadContent(ctx.db, type, working))),
    ...(await inverseInput(work, version.id)),
  };

  for (;;) {
    try {
      return { entry: await save(data), leftOut: work.leftOut };
    } catch (error) {
      const refused = [...refusedFields(error)].filter(([name]) => data[name] !== undefined);
      if (refused.length === 0) throw error;
      for (const [name, message] of refused) {
        data[name] = undefined;
        work.leftOut.push({ path: [{ field: name }], message });
      }
    }
  }
}
