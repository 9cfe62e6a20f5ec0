import {
  cancelScheduled,
  requiresReview,
  schedule,
  scheduleOf,
  type ContentType,
  type Context,
} from "@/lib/cms";
import { isImportActor } from "../runs/actor";
import type { Note } from "../source";

const ACTIONS = ["publish", "unpublish"] as const;

/** When a translation goes live, and when it is taken down, in UTC. */
export type Times = Partial<Record<(typeof ACTIONS)[number], string>>;

/** Whether what the source has published must come in as a draft. If so, it says why. */
export async function isHeldForReview(tx: Context, type: ContentType, note: Note): Promise<boolean> {
  const isHeld = type.drafts && (await requiresReview(tx, type));
  if (isHeld) note("draft", `On this site ${type.route} need approval, so it came in as a draft.`);
  return isHeld;
}

/** What an earlier import planned, and the source no longer has, is called off. What an editor planned is not. */
export async function setSchedule(
  tx: Context,
  type: ContentType,
  address: { documentId: string; locale: string },
  times: Times,
  note: Note,
): Promise<void> {
  const plans = await scheduleOf(tx, type, address);
  for (const { id, actor, action, at } of plans)
    if (isImportActor(actor) && times[action] !== at) await cancelScheduled(tx, String(id));
  for (const action of ACTIONS) {
    const at = times[action];
    if (!at || plans.some((plan) => plan.action === action && plan.at === at)) continue;
    if (at > tx.now().toISOString()) await schedule(tx, type, address, { action, at });
    else note("draft", `It was to be ${action}ed at ${at}, which has passed.`);
  }
}
