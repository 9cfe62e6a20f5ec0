import { isDeepStrictEqual } from "node:util";
import { may } from "../../access/rights";
import { isReachable, isReadable } from "../../query/readable";
import type {
  Attribute,
  ComponentField,
  LinkField,
  MorphField,
  ScalarField,
  Shape,
} from "../../schema/model";
import { itemsInHistory } from "../../storage/history";
import type { Dictionary } from "../../values";
import { componentOf, stepInto, type Step } from "../items";
import { findLinkTargets, linksInHistory, type LinkTarget } from "../link-targets";
import type { History } from "../open-history";
import { isVersioned } from "../versioned";
import { align, type Alignment } from "./align";
import { diffWords, type TextPart } from "./diff-words";
import { valueText } from "./value-text";

export type Change = { path: Step[] } & (
  | { kind: "text"; parts: TextPart[] }
  | { kind: "value"; before: unknown; after: unknown }
  | { kind: "links"; links: (LinkTarget & Pick<Alignment, "change">)[] }
  | { kind: "item"; change: "added" | "removed" | "moved" }
);

type Pair<Value> = [before: Value, after: Value];

const PROSE = ["string", "text", "richtext", "blocks", "json"];

/** Staff edit private fields in the studio, so they also see how those have changed. */
export function isCompared({ ctx, type, working }: History, field: Attribute): boolean {
  const edits = ctx.actor.kind === "staff" && may(ctx, type, "update", working);
  return isVersioned(field) && (edits ? isReachable(ctx, field) : isReadable(ctx, field));
}

function diffScalar(field: ScalarField, [before, after]: Pair<unknown>, path: Step[]): Change[] {
  const texts: Pair<string> = [valueText(field, before), valueText(field, after)];
  if (texts[0] === texts[1]) return [];
  if (PROSE.includes(field.type)) return [{ path, kind: "text", parts: diffWords(...texts) }];
  return [{ path, kind: "value", before: before ?? null, after: after ?? null }];
}

export async function diffLinks(
  history: History,
  field: LinkField | MorphField,
  [before, after]: Pair<string[]>,
  path: Step[],
): Promise<Change[]> {
  if (isDeepStrictEqual(before, after)) return [];
  const aligned = align(before, after);
  const ids = aligned.map((link) => after[link.after ?? -1] ?? before[link.before ?? -1] ?? "");
  const targets = await findLinkTargets(history, field, ids);
  const links = targets.map((target, index) => ({ ...target, change: aligned[index]?.change ?? "same" }));
  return [{ path, kind: "links", links }];
}

/** Items have no identity in history: one that was removed and one of its kind that was added are an edit. */
async function diffItems(
  history: History,
  field: ComponentField,
  [before, after]: Pair<Dictionary[]>,
  outer: Step[],
): Promise<Change[]> {
  const keysOf = (items: Dictionary[]): string[] => items.map((item) => JSON.stringify(item));
  const aligned = align(keysOf(before), keysOf(after));
  const unpaired = aligned.filter(({ change }) => change === "removed");
  const changes: Change[] = [];

  async function report(
    change: Alignment["change"],
    [old, item]: Pair<Dictionary | undefined>,
    index: number,
  ) {
    const component = componentOf(field, item ?? old ?? {});
    if (!component) return;
    const path = [...outer, stepInto(field, component.uid, index)];
    if (change !== "same") changes.push({ path, kind: "item", change });
    changes.push(...(await diffData(history, component, [old ?? {}, item ?? {}], path)));
  }

  for (const { change, after: index = -1 } of aligned) {
    const item = after[index];
    if (change === "moved") await report(change, [item, item], index);
    if (change !== "added") continue;
    const match = unpaired.findIndex((gone) => before[gone.before ?? -1]?.__component === item?.__component);
    const old = match < 0 ? undefined : before[unpaired.splice(match, 1)[0]?.before ?? -1];
    await report(old ? "same" : "added", [old, item], index);
  }
  for (const { before: index = -1 } of unpaired) await report("removed", [before[index], undefined], index);
  return changes;
}

/** What differs in the fields that the actor may read, in the schema's order. */
export async function diffData(
  history: History,
  shape: Shape,
  [before, after]: Pair<Dictionary>,
  outer: Step[] = [],
): Promise<Change[]> {
  const changes: Change[][] = [];
  for (const field of shape.attributes) {
    if (!isCompared(history, field)) continue;
    const [old, value] = [before[field.name], after[field.name]];
    const path = [...outer, { field: field.name }];
    if (field.kind === "scalar") changes.push(diffScalar(field, [old, value], path));
    else if (field.kind === "component")
      changes.push(await diffItems(history, field, [itemsInHistory(old), itemsInHistory(value)], outer));
    else changes.push(await diffLinks(history, field, [linksInHistory(old), linksInHistory(value)], path));
  }
  return changes.flat();
}
