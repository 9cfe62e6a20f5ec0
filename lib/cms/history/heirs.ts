import { isDeepStrictEqual } from "node:util";
import { itemsIn, toData, type ComponentItem } from "../documents/content";
import type { ComponentField } from "../schema/model";
import type { Dictionary } from "../values";
import { componentOf } from "./items";
import { isVersioned } from "./versioned";

function holdsUnversioned({ component, content }: ComponentItem): boolean {
  return component.attributes.some((field) => {
    if (!isVersioned(field)) return (content[field.name] ?? null) !== null;
    return field.kind === "component" && itemsIn(content, field).some(holdsUnversioned);
  });
}

/**
 * Each item of a version takes over one of the draft's, so that it keeps what history lacks, such as a password.
 * History holds no ids, so an edited item is known by its place. Undefined if places have shifted too, and a
 * guess could give such a value to the wrong item.
 */
export function heirsOf(
  field: ComponentField,
  items: Dictionary[],
  current: ComponentItem[],
): (ComponentItem | undefined)[] | undefined {
  const free = new Set(current);
  const isOfKind = (item: Dictionary, held: ComponentItem): boolean =>
    held.component === componentOf(field, item);
  const take = (item: Dictionary, fits: (held: ComponentItem) => boolean): ComponentItem | undefined => {
    const heir = [...free].find((held) => isOfKind(item, held) && fits(held));
    if (heir) free.delete(heir);
    return heir;
  };
  const unchanged = items.map(({ __component, ...data }) =>
    take({ __component }, (held) =>
      isDeepStrictEqual(toData(held.component, held.content, isVersioned), data),
    ),
  );

  const edited = items.filter((_item, index) => !unchanged[index]);
  const isAtStake = [...free].some(
    (held) => holdsUnversioned(held) && edited.some((item) => isOfKind(item, held)),
  );
  const isInPlace = (held: ComponentItem, index: number): boolean =>
    unchanged[index] ? unchanged[index] === held : isOfKind(items[index] ?? {}, held);
  if (isAtStake && !(items.length === current.length && current.every(isInPlace))) return undefined;
  return items.map((item, index) => unchanged[index] ?? take(item, (held) => held === current[index]));
}
