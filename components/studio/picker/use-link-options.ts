import { useCallback } from "react";
import { useLoaded } from "@/components/ui/use-loaded";
import type { AnyDocument, TypeModel } from "@/lib/client";
import { api, reasonFor } from "../api";
import { titleOf } from "../content/addresses";
import { inSentence } from "../wording";

/** A document, or the offer to create one, which has no `target`. */
export interface LinkOption {
  name: string;
  target?: AnyDocument;
}

interface LinkSearch {
  type: TypeModel;
  locale: string | undefined;
  /** Null while the list is closed. */
  words: string | null;
  mayCreate: boolean;
  exclude: { documentId: string }[];
}

interface LinkOptions {
  options: LinkOption[];
  /** Says what the list leaves out, or why it is empty. */
  note?: string;
  /** The options are left over from earlier words. */
  stale?: boolean;
}

const PAUSE_MS = 120;

/** What the list will offer first, for an Enter that comes before the list does. */
export async function firstOption({
  type,
  locale,
  words,
  mayCreate,
}: LinkSearch): Promise<LinkOption | undefined> {
  if (!words) return undefined;
  const [target] = (await api.content.linkTargets(type.uid, { words, locale })).targets;
  if (target) return { name: titleOf(type, target), target };
  return mayCreate ? { name: words } : undefined;
}

/** What a picker offers for the typed words. */
export function useLinkOptions(search: LinkSearch): LinkOptions {
  const { type, locale, words, mayCreate, exclude } = search;
  const { uid } = type;
  const load = useCallback(
    () => api.content.linkTargets(uid, { words: words ?? "", locale }),
    [uid, locale, words],
  );
  const { data, error, loading } = useLoaded(words === null ? null : load, words ? PAUSE_MS : 0);
  if (words === null) return { options: [] };
  if (error) return { options: [], note: reasonFor(error) };

  const excluded = new Set(exclude.map(({ documentId }) => documentId));
  const found = (data?.targets ?? [])
    .filter(({ documentId }) => !excluded.has(documentId))
    .map((target) => ({ name: titleOf(type, target), target }));
  if (loading || !data) {
    const options = found.filter(({ name }) => name.toLowerCase().includes(words.toLowerCase()));
    return { options, note: "Searching…", stale: true };
  }

  const options = mayCreate && words && !data.exact ? [...found, { name: words }] : found;
  if (data.more > 0) return { options, note: `${data.more.toLocaleString("en")} more. Type to narrow them.` };
  if (options.length > 0) return { options };
  if (data.targets.length > 0) return { options, note: "Already added." };
  return { options, note: `No ${inSentence(type.pluralLabel)} ${words ? "match" : "yet"}.` };
}
