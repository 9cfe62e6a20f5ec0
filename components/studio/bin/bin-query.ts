import type { BinnedOutline, Client, Page, StudioModel, TypeModel } from "@/lib/client";
import { titleOf } from "../content/addresses";
import {
  loadPage,
  parseListParams,
  textParam,
  type ListParams,
  type SearchParams,
} from "../list/list-params";
import { itemOf, type Item } from "../wording";

export type BinEntry = BinnedOutline["entry"] & { type: TypeModel; item: Item };

export interface BinParams extends ListParams {
  /** A type's route; all types when not set. */
  type: string;
}

export function parseBinParams(search: SearchParams): BinParams {
  return { ...parseListParams(search), type: textParam(search.type) };
}

export async function loadBin(
  client: Client,
  model: StudioModel,
  params: BinParams,
): Promise<Page<BinEntry>> {
  const query = { route: params.type || undefined, _q: params.q.trim() || undefined };
  const page = await loadPage(params.page, (pagination) => client.bin.find({ ...query, pagination }));
  const data = page.data.flatMap(({ route, entry }) => {
    const type = model.types.find((candidate) => candidate.route === route);
    if (!type) return [];
    const address = { documentId: entry.documentId, locale: entry.locale ?? undefined };
    return { ...entry, type, item: itemOf(route, { ...address, name: titleOf(type, entry) }) };
  });
  return { ...page, data };
}

const DAY_MS = 86_400_000;

/** A day that has begun counts, so what was binned a moment ago shows the whole retention period. */
export function daysLeft(entry: BinEntry, now: string): number {
  return Math.max(0, Math.ceil((Date.parse(entry.purge_at) - Date.parse(now)) / DAY_MS));
}
