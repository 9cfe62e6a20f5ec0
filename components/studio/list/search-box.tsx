import clsx from "clsx";
import { useEffect, useEffectEvent, useState, type ReactNode } from "react";
import { LuSearch } from "react-icons/lu";
import { CONTROL } from "@/components/ui/field";
import { LONGEST_TEXT } from "./list-params";

const PAUSE_MS = 200;

interface SearchBoxProps {
  label: string;
  value: string;
  onSearch: (words: string) => void;
  className?: string;
}

/** Searches at each pause in typing. Until then it shows what is typed, so no answer can overwrite that. */
export function SearchBox({ label, value, onSearch, className }: SearchBoxProps): ReactNode {
  const [typed, setTyped] = useState<string | null>(null);

  function search() {
    if (typed !== null && typed !== value) onSearch(typed);
    setTyped(null);
  }

  const onPause = useEffectEvent(search);
  useEffect(() => {
    if (typed === null) return;
    const timer = setTimeout(onPause, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);

  return (
    <div role="search" className={clsx("relative", className)}>
      <LuSearch aria-hidden className="pointer-events-none absolute top-2.5 left-2.5 size-4 text-muted" />
      <input
        type="search"
        aria-label={label}
        placeholder={label}
        maxLength={LONGEST_TEXT}
        value={typed ?? value}
        onChange={(event) => setTyped(event.target.value)}
        // A search that began after a click on a link would cancel that link.
        onBlur={search}
        className={clsx(CONTROL, "pl-8")}
      />
    </div>
  );
}
