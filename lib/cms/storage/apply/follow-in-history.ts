import type { Dictionary } from "../../values";
import { inForm, itemsInHistory, rewriteHistory } from "../history";
import { haveSameForm } from "../plan/form";
import { isRenamed, movesOf, type FieldMove, type ShapeMove } from "../plan/transition";
import { targetOf } from "./convert-scalars";
import { convertValue } from "./convert-value";
import type { Work } from "./work";

function followValue(work: Work, shape: ShapeMove, { before, after }: FieldMove, value: unknown): unknown {
  if (before?.kind === "scalar" && after.kind === "scalar" && !haveSameForm(before, after))
    return convertValue(value, before.type, targetOf(work.live, shape.after, after)) ?? value;
  if (after.kind === "links") return inForm([value ?? []].flat(), after);
  if (before?.kind !== "items" || after.kind !== "items") return value;

  const items = itemsInHistory(value).map(({ __component: uid, ...data }) => {
    const component = work.transition.find((move) =>
      uid ? move.before?.name === uid : move.after.name === before.components[0],
    );
    if (!component) return { __component: uid, ...data };
    const isPlain = !after.zone && component.after.name === after.components[0];
    return { ...(!isPlain && { __component: component.after.name }), ...followData(work, component, data) };
  });
  return inForm(items, after);
}

function followData(work: Work, shape: ShapeMove, data: Dictionary): Dictionary {
  const followed: Dictionary = {};
  for (const [name, value] of Object.entries(data)) {
    const move = shape.fields.find(({ before }) => before?.name === name);
    if (!move || move.spent === "reversed") followed[name] ??= value;
    else {
      const heir = shape.fields.find(({ absorbs }) => absorbs === move.after) ?? move;
      followed[heir.after.name] = followValue(work, shape, move, value);
    }
  }
  return followed;
}

/** Old versions take the new names and forms, so that they can still be read. A value that does not convert stays. */
export async function followInHistory(work: Work, type: ShapeMove): Promise<void> {
  await rewriteHistory(work.db, type.after.name, "data", (data) => followData(work, type, data));
  const renamed = new Map(
    movesOf(type, "inverse")
      .filter(isRenamed)
      .map(({ before, after }) => [before?.name, after.name]),
  );
  if (renamed.size === 0) return;
  await rewriteHistory(work.db, type.after.name, "inverse_links", (changes) =>
    Object.fromEntries(Object.entries(changes).map(([name, change]) => [renamed.get(name) ?? name, change])),
  );
}
