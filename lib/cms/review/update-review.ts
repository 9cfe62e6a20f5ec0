import { z } from "zod";
import { parseForm } from "../access/parse-form";
import { auditDocument } from "../audit/audit-document";
import type { Context } from "../context";
import { checkRevision } from "../documents/revision";
import { readableDraft, type Address, type Row } from "../documents/rows";
import { titleOf } from "../documents/title";
import { CmsError, invalid, invalidFields } from "../errors";
import type { ContentType } from "../schema/model";
import { reviewOf, type Review } from "./describe-review";
import { moveNames, moves, type MoveName } from "./moves";
import { notify } from "./notify";
import { mayMove, peopleFor, takesPart } from "./people";
import { addNote, loadStanding, requiresReview, storeStanding, type Standing } from "./store";

const LONGEST_COMMENT = 5000;

const format = z
  .strictObject({
    move: z.enum(moveNames, `move must be one of ${moveNames.join(", ")}.`).optional(),
    assignee: z.int("assignee is the id of one of the staff, or null.").nullable().optional(),
    comment: z
      .string("A comment is text.")
      .trim()
      .max(LONGEST_COMMENT, `A comment has at most ${LONGEST_COMMENT} characters.`)
      .regex(/^[^\0]*$/, "A comment cannot hold a NUL character.")
      .optional(),
  })
  .refine((form) => form.move || form.comment || form.assignee !== undefined, {
    path: ["comment"],
    message: "Write a comment, or give a move or an assignee.",
  });

interface ReviewUpdate extends Address {
  input: unknown;
  /** So that nobody approves a text that has changed since they read it. */
  ifRevision: readonly number[] | undefined;
  /** Where the mail leads. */
  link: string;
}

function moved(tx: Context, type: ContentType, working: Row, standing: Standing, name: MoveName): Standing {
  const { from, to, wording } = moves[name];
  if (!mayMove(tx, type, working, name))
    throw new CmsError("ForbiddenError", `You may not ${wording} this ${type.singular}.`);
  if (!from.includes(standing.stage)) {
    const message = `You cannot ${wording} this ${type.singular}: its stage is now ${standing.stage.replace("-", " ")}.`;
    throw new CmsError("ConflictError", message, { review: standing.stage });
  }
  const actor = tx.actor.kind === "staff" ? tx.actor.id : null;
  const submitter = name === "submit" ? actor : standing.submitter;
  return { stage: to, submitter, assignee: name === "send-back" ? submitter : null };
}

/** Makes a move, hands the document to someone, comments on it, or all three at once. */
export function updateReview(ctx: Context, type: ContentType, update: ReviewUpdate): Promise<Review> {
  return ctx.transaction(async (tx) => {
    const working = await readableDraft(tx, type, update);
    if (!takesPart(tx, type, working))
      throw new CmsError("ForbiddenError", "You have no part in this review.");
    if (!(await requiresReview(tx, type))) throw invalid(`Review is not switched on for ${type.route}.`);
    const { move, assignee, ...form } = parseForm(format, update.input);
    checkRevision(update.ifRevision, working);

    const before = await loadStanding(tx, type, working);
    const standing = move ? moved(tx, type, working, before, move) : { ...before };
    if (assignee !== undefined) standing.assignee = assignee;
    const people = await peopleFor(tx, type, working);
    const person = people.find(
      ({ id, stages }) => id === standing.assignee && stages.includes(standing.stage),
    );
    if (typeof assignee === "number" && !person)
      throw invalidFields([
        { path: ["assignee"], message: "That person may not take it further from here." },
      ]);

    const event = move ?? (assignee === undefined ? "comment" : "assign");
    const comment = form.comment || null;
    const handedTo = event === "comment" ? undefined : person?.name;
    await storeStanding(tx, type, working, standing);
    await addNote(tx, type, working, { event, comment, assignee: handedTo ?? null });

    await auditDocument(tx, type, working, { action: `review.${event}`, details: { assignee: handedTo } });
    const title = await titleOf(tx.db, type, working.id);
    await notify(tx, people, { event, comment, standing, title: title || type.singular, link: update.link });
    return reviewOf(tx, type, working);
  });
}
