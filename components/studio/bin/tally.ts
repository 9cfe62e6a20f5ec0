import type { StudioModel, Tally } from "@/lib/client";
import { countedOf, listed } from "../wording";

export function totalOf(tally: Tally): number {
  return Object.values(tally).reduce((sum, count) => sum + count, 0);
}

/** "2 articles and 1 tag". */
export function describeTally({ types }: StudioModel, tally: Tally): string {
  return listed(
    types.filter(({ route }) => tally[route]).map((type) => countedOf(tally[type.route] ?? 0, type)),
  );
}

export function purgeable({ types }: StudioModel, tally: Tally): Tally {
  const routes = types.filter(({ rights }) => rights.purge).map(({ route }) => route);
  return Object.fromEntries(Object.entries(tally).filter(([route]) => routes.includes(route)));
}
