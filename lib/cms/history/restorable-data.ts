import { itemsIn, type ComponentItem, type Content } from "../documents/content";
import { constraintIssues } from "../fields/constraints";
import { coerce } from "../fields/scalars";
import { isReachable } from "../query/readable";
import type { ComponentField, LinkField, MorphField, ScalarField, Shape } from "../schema/model";
import { itemsInHistory } from "../storage/history";
import type { Dictionary } from "../values";
import { heirsOf } from "./heirs";
import { componentOf, stepInto, type Step } from "./items";
import { findLinkTargets, linksInHistory } from "./link-targets";
import type { History } from "./open-history";
import { isVersioned } from "./versioned";

/** A part of a version that could not be restored, and why. */
export interface Omission {
  path: Step[];
  message: string;
}

export interface Restoration extends History {
  leftOut: Omission[];
}

const CANNOT_MATCH =
  "Its items have been both edited and rearranged, and hold values that history lacks, such as passwords.";

function leaveOut({ leftOut }: Restoration, path: Step[], message: string): undefined {
  leftOut.push({ path, message });
}

function scalarInput(work: Restoration, field: ScalarField, value: unknown, path: Step[]): unknown {
  const coerced = coerce(field.type, value);
  if (coerced === undefined) return leaveOut(work, path, "Its value is not of the field's present type.");
  const [issue] = constraintIssues(field, coerced, ["Its value"], false);
  return issue ? leaveOut(work, path, issue.message) : coerced;
}

/** Those of the links that can still be made, in the form that a write takes. */
export async function linkInput(
  work: Restoration,
  field: LinkField | MorphField,
  documentIds: string[],
  path: Step[],
): Promise<unknown[]> {
  const links: unknown[] = [];
  for (const { documentId, status, title, uid } of await findLinkTargets(work, field, documentIds)) {
    const name = title ? `“${title}”` : `A linked document (${documentId})`;
    if (status === "binned") leaveOut(work, path, `${name} is in the bin.`);
    else if (status === "gone") leaveOut(work, path, `${name} no longer exists.`);
    else if (!field.many && links.length > 0) leaveOut(work, path, `${name} is one link too many.`);
    else links.push({ documentId, ...(field.kind === "morph" && { __type: uid }) });
  }
  return links;
}

async function itemInput(
  work: Restoration,
  field: ComponentField,
  items: Dictionary[],
  current: ComponentItem[],
  outer: Step[],
): Promise<unknown> {
  const heirs = heirsOf(field, items, current);
  if (!heirs) return leaveOut(work, [...outer, { field: field.name }], CANNOT_MATCH);
  const inputs: Dictionary[] = [];
  for (const [index, { __component, ...data }] of items.entries()) {
    const component = componentOf(field, { __component });
    const path = [...outer, stepInto(field, component?.uid ?? String(__component), index)];
    if (!component) leaveOut(work, path, "The field no longer takes this component.");
    else if (!field.many && inputs.length > 0) leaveOut(work, path, "The field now holds only one item.");
    else {
      const input = await restorableData(work, component, data, heirs[index]?.content, path);
      inputs.push({ ...input, id: heirs[index]?.id, ...(field.zone && { __component: component.uid }) });
    }
  }
  return field.many ? inputs : (inputs[0] ?? null);
}

/** As much of a version as today's schema and documents allow, as a write's `data`. The rest goes to `leftOut`. */
export async function restorableData(
  work: Restoration,
  shape: Shape,
  data: Dictionary,
  current: Content | undefined,
  outer: Step[] = [],
): Promise<Dictionary> {
  const input: Dictionary = {};
  for (const [name, value] of Object.entries(data)) {
    const path = [...outer, { field: name }];
    const field = shape.attributes.find((attribute) => attribute.name === name);
    if (!field || (field.kind === "link" && field.inverse)) {
      if ([value ?? []].flat().length > 0) leaveOut(work, path, "The field is no longer there.");
    } else if (!isVersioned(field) || !field.writable || !isReachable(work.ctx, field)) continue;
    else if (field.kind === "scalar") input[name] = scalarInput(work, field, value, path);
    else if (field.kind === "component") {
      const held = current ? itemsIn(current, field) : [];
      input[name] = await itemInput(work, field, itemsInHistory(value), held, outer);
    } else input[name] = { set: await linkInput(work, field, linksInHistory(value), path) };
  }
  return input;
}
