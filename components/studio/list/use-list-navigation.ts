import { usePathname, useRouter } from "next/navigation";
import { useOptimistic, useTransition } from "react";
import { useChanges } from "../live/use-changes";
import { listHref, type ListParams } from "./list-params";

export interface ListNavigation<Params> {
  /** What the list shows, or is about to. */
  params: Params;
  loading: boolean;
  /** Puts a change in the URL. Any change but one of page returns to the first page. */
  show: (change: Partial<Params>) => void;
}

/** Keeps a list in its URL, and up to date with everyone's changes. */
export function useListNavigation<Params extends ListParams>(current: Params): ListNavigation<Params> {
  const router = useRouter();
  useChanges(router.refresh);
  const pathname = usePathname();
  const [params, setParams] = useOptimistic(current);
  const [loading, startLoading] = useTransition();

  function show(change: Partial<Params>) {
    const next = { ...params, page: 1, ...change };
    const href = listHref(pathname, next);
    // Back should undo a search as a whole, not one keystroke of it.
    const refinesSearch = params.q !== "" && Boolean(change.q);
    startLoading(() => {
      setParams(next);
      router[refinesSearch ? "replace" : "push"](href, { scroll: "page" in change });
    });
  }

  return { params, loading, show };
}
