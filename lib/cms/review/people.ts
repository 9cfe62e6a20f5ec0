import { may, mayCall } from "../access/rights";
import { actorOfStaff, listStaff, type StaffMember } from "../access/staff";
import type { Context } from "../context";
import type { Row } from "../documents/rows";
import type { ContentType } from "../schema/model";
import { moveNames, moves, stages, type MoveName, type Stage } from "./moves";

export interface Person extends StaffMember {
  /** The stages at which this person can take the document further. */
  stages: Stage[];
}

export function mayMove(ctx: Context, type: ContentType, working: Row, name: MoveName): boolean {
  return mayCall(ctx, moves[name].right) && may(ctx, type, moves[name].needs, working);
}

function takesFurther(ctx: Context, type: ContentType, working: Row, stage: Stage): boolean {
  if (stage === "in-review") return mayMove(ctx, type, working, "approve");
  return may(ctx, type, stage === "draft" ? "update" : "publish", working);
}

/** Whoever has a part in a review may comment on it and hand it on. */
export function takesPart(ctx: Context, type: ContentType, working: Row): boolean {
  return (
    moveNames.some((name) => mayMove(ctx, type, working, name)) ||
    stages.some((stage) => takesFurther(ctx, type, working, stage))
  );
}

/** The staff who may read this draft. Nobody else is offered it, or mailed about it. */
export async function peopleFor(ctx: Context, type: ContentType, working: Row): Promise<Person[]> {
  const people: Person[] = [];
  for (const member of await listStaff(ctx)) {
    const theirs = ctx.as(await actorOfStaff(ctx, member, ctx.actor.via));
    if (may(theirs, type, "readDrafts", working))
      people.push({
        ...member,
        stages: stages.filter((stage) => takesFurther(theirs, type, working, stage)),
      });
  }
  return people;
}
