/** Each item after those of the items that it needs, as far as they make no circle. */
export function neededFirst<Item>(items: Item[], needsOf: (item: Item) => Item[]): Item[] {
  const [waiting, order] = [new Set(items), [] as Item[]];
  function visit(item: Item): void {
    if (!waiting.delete(item)) return;
    needsOf(item).forEach(visit);
    order.push(item);
  }
  items.forEach(visit);
  return order;
}
