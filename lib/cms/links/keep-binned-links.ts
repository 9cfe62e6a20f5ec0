import { isDeepStrictEqual } from "node:util";
import type { Database } from "../database/database";
import { itemsIn, linksIn, type ComponentItem } from "../documents/content";
import { holdsLinks } from "../schema/model";
import { applyLinkChange } from "./link-change";
import { binnedAmong } from "./resolve-links";

type Items = readonly ComponentItem[];
type Binned = ReadonlySet<string>;

async function binnedWithin(db: Database, items: Items, locale: string): Promise<string[]> {
  const binned: string[] = [];
  for (const { component, content } of items) {
    for (const field of component.attributes) {
      if (field.kind === "component")
        binned.push(...(await binnedWithin(db, itemsIn(content, field), locale)));
      if (!holdsLinks(field)) continue;
      const targets = field.kind === "morph" ? field.targets : [field.target];
      binned.push(...(await binnedAmong(db, targets, linksIn(content, field), locale)));
    }
  }
  return binned;
}

/** What an item says to a client, which cannot see links into the bin. */
function asSeen({ component, content }: ComponentItem, binned: Binned): unknown[] {
  const values = component.attributes.map((field) => {
    if (field.kind === "component") return itemsIn(content, field).map((item) => asSeen(item, binned));
    return holdsLinks(field)
      ? linksIn(content, field).filter((link) => !binned.has(link))
      : content[field.name];
  });
  return [component.uid, ...values];
}

/**
 * The item that each one without an id succeeds: the one in its place, if the whole list came without ids and
 * nothing was added, removed or moved. Otherwise only one that said the same, lest a link go to the wrong item.
 */
function forebearsOf(items: Items, current: Items, binned: Binned): readonly (ComponentItem | undefined)[] {
  const seen = new Map([...items, ...current].map((item) => [item, asSeen(item, binned)]));
  const isLike = (item: ComponentItem) => (old: ComponentItem) =>
    isDeepStrictEqual(seen.get(item), seen.get(old));
  const isInPlace = (item: ComponentItem, index: number): boolean => {
    const old = current[index];
    if (item.id !== null || old?.component !== item.component) return false;
    return isLike(item)(old) || !current.some(isLike(item));
  };
  if (items.length === current.length && items.every(isInPlace)) return current;

  const free = current.filter((old) => !isKept(old, items));
  return items.map((item) => {
    const index = item.id === null ? free.findIndex(isLike(item)) : -1;
    return index < 0 ? undefined : free.splice(index, 1)[0];
  });
}

function isKept(old: ComponentItem, items: Items): boolean {
  return items.some(({ id, component }) => id === old.id && component === old.component);
}

function handDown(items: Items, current: Items, hidden: Binned): void {
  const forebears = forebearsOf(items, current, hidden);
  for (const [index, { component, content }] of items.entries()) {
    const old = forebears[index]?.content;
    if (!old) continue;
    for (const field of component.attributes) {
      if (field.kind === "component") handDown(itemsIn(content, field), itemsIn(old, field), hidden);
      if (!holdsLinks(field)) continue;
      content[field.name] = applyLinkChange(
        { set: linksIn(content, field), connect: [], disconnect: [] },
        { current: linksIn(old, field), hidden, many: field.many },
      );
    }
  }
}

/** Clients often send items back without ids. Those get the links into the bin that their `current` ones hold. */
export async function keepBinnedLinks(
  db: Database,
  items: Items,
  current: Items,
  locale: string,
): Promise<void> {
  if (items.every(({ id }) => id !== null)) return;
  const dropped = current.filter((old) => !isKept(old, items));
  const binned = new Set(await binnedWithin(db, dropped, locale));
  if (binned.size > 0) handDown(items, current, binned);
}
