import type { Term } from "@/lib/client";
import { api } from "../api";
import type { TermPlural } from "../wording";

export type TermRef = Pick<Term, "documentId" | "name" | "slug">;

export interface TermMatches {
  terms: TermRef[];
  /** How many more there are than were sent. */
  more: number;
  /** Whether one of them has exactly this name. */
  exact: boolean;
}

const MOST_SHOWN = 20;

export function isAmong(terms: TermRef[], term: TermRef): boolean {
  return terms.some(({ documentId }) => documentId === term.documentId);
}

/** A short list, however many terms there are. An exact match is always in it, and comes first. */
export async function findTerms(plural: TermPlural, words: string): Promise<TermMatches> {
  const find = (name?: object) =>
    api.collection(plural).find({
      filters: name && { name },
      fields: ["name", "slug"],
      sort: "name:asc",
      pagination: { pageSize: MOST_SHOWN },
    });
  const [containing, equal] = await Promise.all(
    words ? [find({ $containsi: words }), find({ $eqi: words })] : [find()],
  );
  const exact = equal?.data ?? [];
  const others = containing.data.filter((term) => !isAmong(exact, term));
  const terms = [...exact, ...others];
  return { terms, more: containing.meta.pagination.total - terms.length, exact: exact.length > 0 };
}
