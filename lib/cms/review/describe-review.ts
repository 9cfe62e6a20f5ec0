import type { Context } from "../context";
import { readableDraft, type Address, type Row } from "../documents/rows";
import type { ContentType } from "../schema/model";
import { moveNames, moves, type MoveName, type Stage } from "./moves";
import { mayMove, peopleFor, takesPart, type Person } from "./people";
import { loadNotes, loadStanding, requiresReview, type Note } from "./store";

export interface Review {
  stage: Stage;
  assignee: number | null;
  /** Those that the actor may make now. */
  moves: MoveName[];
  mayComment: boolean;
  people: Pick<Person, "id" | "name" | "stages">[];
  notes: Note[];
}

export async function reviewOf(ctx: Context, type: ContentType, working: Row): Promise<Review> {
  const { stage, assignee } = await loadStanding(ctx, type, working);
  const mayComment = takesPart(ctx, type, working);
  const people = await peopleFor(ctx, type, working);
  return {
    stage,
    assignee,
    moves: moveNames.filter((name) => moves[name].from.includes(stage) && mayMove(ctx, type, working, name)),
    mayComment,
    people: people
      .filter(({ id }) => mayComment || id === assignee)
      .map(({ id, name, stages }) => ({ id, name, stages })),
    notes: await loadNotes(ctx, type, working),
  };
}

/** Null if the type needs no review. */
export async function describeReview(
  ctx: Context,
  type: ContentType,
  address: Address,
): Promise<Review | null> {
  const working = await readableDraft(ctx, type, address);
  return (await requiresReview(ctx, type)) ? reviewOf(ctx, type, working) : null;
}
