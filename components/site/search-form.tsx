import type { ReactNode } from "react";
import { paths } from "./paths";

export const MAX_SEARCH_LENGTH = 200;

export function SearchForm({ words = "" }: { words?: string }): ReactNode {
  return (
    <form role="search" action={paths.search} className="flex w-xl gap-2">
      <input
        type="search"
        name="q"
        aria-label="Search articles"
        placeholder="A word or two"
        defaultValue={words}
        maxLength={MAX_SEARCH_LENGTH}
        className="h-12 min-w-0 flex-1 rounded-full border border-line-strong bg-surface px-5 placeholder:text-muted"
      />
      <button type="submit" className="pill-button">
        Search
      </button>
    </form>
  );
}
