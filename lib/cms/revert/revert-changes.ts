import { setImmediate as letOthersRun } from "node:timers/promises";
import { z } from "zod";
import { parseForm } from "../access/parse-form";
import { authorizeAdmin } from "../access/rights";
import { recordAudit } from "../audit/record-audit";
import type { Context } from "../context";
import { CmsError } from "../errors";
import { setLayout } from "../layouts/layouts";
import type { Dictionary } from "../values";
import { changesIn, laterEditors, type Change } from "./changes";
import { periodFormat, type Period } from "./trail";
import { planUndo, undo, wasMadeIn } from "./undo";

const revertFormat = periodFormat.extend({ keys: z.array(z.string(), "keys must be a list.").optional() });

interface Reverted {
  reverted: number;
  /** What could not be reverted, or not wholly. */
  problems: { key: string; title: string | null; message: string }[];
}

/** Answers what it had to leave out. */
async function revertOne(
  tx: Context,
  period: Period,
  { key, uid, title, trail, logged }: Change,
): Promise<string[]> {
  const document = trail && { uid, documentId: trail.documentId, locale: trail.locale || null };
  await recordAudit(tx, {
    action: "token.revert",
    subject: title ?? uid,
    document,
    details: { ...period, key },
  });
  if (trail) return (await undo(tx, trail)).map(({ message }) => message);
  await setLayout(tx, uid, (JSON.parse(logged[0]?.details ?? "{}") as Dictionary).previous);
  return [];
}

/** What the token made goes first, to free its unique values, and then what it binned, for others to link to. */
function turnOf({ trail }: Change): number {
  if (trail && wasMadeIn(trail)) return 0;
  return trail?.row?._deleted_at ? 1 : 2;
}

async function needsNoDecision(ctx: Context, period: Period, change: Change): Promise<boolean> {
  if (change.trail && typeof (await planUndo(ctx, change.trail)) === "string") return false;
  return (await laterEditors(ctx, period, change)).length === 0;
}

/**
 * Returns each change to how it was before the token came, in a transaction of its own. Without `keys`, it
 * takes all that can be reverted and that nobody else has edited since.
 */
export async function revertTokenChanges(ctx: Context, input: unknown): Promise<Reverted> {
  authorizeAdmin(ctx);
  const { keys, ...period } = parseForm(revertFormat, input);
  const chosen = keys && new Set(keys);
  let pending = (await changesIn(ctx, period))
    .filter(({ key, reverted }) => !reverted && (chosen?.has(key) ?? true))
    .sort((a, b) => turnOf(a) - turnOf(b));
  const outcome: Reverted = { reverted: 0, problems: [] };

  // One that clashes with another's present value may fit once that one has been reverted.
  for (const isLastTry of [false, true]) {
    const refused: Change[] = [];
    for (const change of pending) {
      const { key, title } = change;
      try {
        const leftOut = await ctx.transaction(async (tx) => {
          if (!chosen && !(await needsNoDecision(tx, period, change))) return null;
          const messages = await revertOne(tx, period, change);
          if (messages[0] && !isLastTry) throw new CmsError("ConflictError", messages[0]);
          return messages;
        });
        outcome.reverted += Number(leftOut !== null);
        outcome.problems.push(...(leftOut ?? []).map((message) => ({ key, title, message })));
      } catch (error) {
        if (!(error instanceof CmsError)) throw error;
        if (isLastTry) outcome.problems.push({ key, title, message: error.message });
        refused.push(change);
      }
      await letOthersRun();
    }
    pending = refused;
  }
  return outcome;
}
