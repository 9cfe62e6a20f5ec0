import { useCallback } from "react";
import { useLoaded } from "@/components/ui/use-loaded";
import { reasonFor } from "../api";
import type { TermPlural } from "../wording";
import { findTerms, isAmong, type TermRef } from "./find-terms";

/** A term, or the offer to create one, which has no `documentId`. */
export type TermOption = TermRef | { name: string; documentId?: undefined };

interface TermSearch {
  plural: TermPlural;
  /** Null while the list is closed. */
  words: string | null;
  mayCreate: boolean;
  exclude: TermRef[];
}

interface TermOptions {
  options: TermOption[];
  /** Says what the list leaves out, or why it is empty. */
  note?: string;
  /** The options are left over from earlier words. */
  stale?: boolean;
}

const PAUSE_MS = 120;

/** What the list will offer first, for an Enter that comes before the list does. */
export async function firstOption({ plural, words, mayCreate }: TermSearch): Promise<TermOption | undefined> {
  if (!words) return undefined;
  const { terms } = await findTerms(plural, words);
  return terms[0] ?? (mayCreate ? { name: words } : undefined);
}

/** What a picker offers for the typed words. */
export function useTermOptions(search: TermSearch): TermOptions {
  const { plural, words, mayCreate, exclude } = search;
  const load = useCallback(() => findTerms(plural, words ?? ""), [plural, words]);
  const { data, error, loading } = useLoaded(words === null ? null : load, words ? PAUSE_MS : 0);
  if (words === null) return { options: [] };
  if (error) return { options: [], note: reasonFor(error) };

  const terms = data?.terms.filter((term) => !isAmong(exclude, term)) ?? [];
  if (loading || !data) {
    const options = terms.filter(({ name }) => name.toLowerCase().includes(words.toLowerCase()));
    return { options, note: "Searching…", stale: true };
  }

  const options = mayCreate && words && !data.exact ? [...terms, { name: words }] : terms;
  if (data.more > 0) return { options, note: `${data.more.toLocaleString("en")} more. Type to narrow them.` };
  if (options.length > 0) return { options };
  if (data.terms.length > 0) return { options, note: "Already added." };
  return { options, note: words ? `No ${plural} match.` : `No ${plural} yet.` };
}
