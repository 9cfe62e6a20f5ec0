import { standingOf, type ContentType, type Context } from "@/lib/cms";
import type { Related, Run } from "../reader";
import type { Reporter } from "../report";
import { isImportActor } from "../runs/actor";
import type { Step } from "./batches";
import { findLine } from "./ledger";
import { keyOf, Relations } from "./related";

async function wasBinnedHere(tx: Context, type: ContentType, wanted: Related): Promise<boolean> {
  const line = await findLine(tx, type.uid, keyOf(wanted));
  const standing = line && (await standingOf(tx, type, { documentId: line.documentId, locale: "*" }));
  return Boolean(standing?.binnedBy && !isImportActor(standing.binnedBy));
}

/** Adds an entry that no item links to, unless the site has it or an editor has thrown it out. */
export function includeStep(run: Run, reporter: Reporter, type: ContentType, wanted: Related): Step {
  return {
    async write(tx) {
      if (await wasBinnedHere(tx, type, wanted)) return undefined;
      const relations = new Relations(tx, run.location, undefined);
      await relations.obtain(type, wanted);
      return () => relations.created.forEach(({ name }) => reporter.addExtra(type, name));
    },
    fail: (error) => run.refuse(`${type.singular} "${wanted.name}"`, error),
  };
}
