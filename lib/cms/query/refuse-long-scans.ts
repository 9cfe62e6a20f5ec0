import { invalid } from "../errors";
import { limits } from "../limits";
import { isLongText } from "./answer-size";
import type { Filter, Selection } from "./query";

function scansInFilter(filter: Filter): number {
  if (filter.kind === "compare") return Number("text" in filter.comparison && isLongText(filter.field));
  if (filter.kind === "related" || filter.kind === "not") return scansInFilter(filter.filter);
  return filter.filters.reduce((sum, part) => sum + scansInFilter(part), 0);
}

function scansIn({ filter, populate }: Selection): number {
  const inner = populate.flatMap(({ selections }) => selections);
  return inner.reduce((sum, selection) => sum + scansIn(selection), filter ? scansInFilter(filter) : 0);
}

/** No index serves `$contains` and its kin: each reads all of a type's text, while SQLite answers nobody else. */
export function refuseLongScans(selection: Selection): void {
  if (scansIn(selection) > limits.longTextConditions)
    throw invalid(
      `A query may hold at most ${limits.longTextConditions} conditions that look into long text. Use _q to search.`,
    );
}
