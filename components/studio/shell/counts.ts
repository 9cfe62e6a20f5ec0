import type { Client, StaffSession } from "@/lib/client";
import { PLURALS, totalOf, type Plural, type Tally } from "../wording";

export interface Counts {
  articles: number;
  bin: number;
}

/** The types whose bin this person may look into. */
export function typesInBin({ rights }: StaffSession): Plural[] {
  return PLURALS.filter((plural) => rights[plural]?.readBin);
}

/** How many of each type lie in the bin; with `until`, only those that were there by that time. */
export async function tallyBin(client: Client, plurals: Plural[], until?: string): Promise<Tally> {
  const query = {
    filters: until ? { deleted_at: { $lte: until } } : undefined,
    fields: ["id"],
    pagination: { pageSize: 1 },
  };
  const totals = plurals.map(async (plural) => {
    const { meta } = await client.collection(plural).findInBin(query);
    return [plural, meta.pagination.total] as const;
  });
  return Object.fromEntries(await Promise.all(totals));
}

export async function loadCounts(client: Client, session: StaffSession): Promise<Counts> {
  const [articles, bin] = await Promise.all([
    client.collection("articles").count({ status: "draft" }),
    tallyBin(client, typesInBin(session)),
  ]);
  return { articles, bin: totalOf(bin) };
}
