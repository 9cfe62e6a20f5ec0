import type { ReactNode } from "react";
import { SearchBox } from "./search-box";

interface FilterBarProps {
  /** Of the search box. */
  label: string;
  words: string;
  onSearch: (words: string) => void;
  children: ReactNode;
}

/** A list's search box and its filters: in one row, or with the filters beneath. */
export function FilterBar({ label, words, onSearch, children }: FilterBarProps): ReactNode {
  return (
    <div className="flex gap-2 @max-4xl:flex-col">
      <SearchBox label={label} value={words} onSearch={onSearch} className="min-w-0 grow" />
      <div className="flex flex-wrap gap-2 *:min-w-0 *:grow *:basis-36 @4xl:shrink-0 @4xl:flex-nowrap @4xl:*:min-w-40 @4xl:*:basis-auto @4xl:*:not-has-[[type=date]]:w-40">
        {children}
      </div>
    </div>
  );
}
