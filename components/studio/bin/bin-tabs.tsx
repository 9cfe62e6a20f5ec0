import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { PLURALS, TYPES, type Plural, type Tally } from "../wording";

/** One tab for each type in `tally`. */
export function BinTabs({ current, tally }: { current: Plural; tally: Tally }): ReactNode {
  const plurals = PLURALS.filter((plural) => plural in tally);
  if (plurals.length < 2) return null;
  return (
    <nav aria-label="Types in the bin" className="flex flex-wrap gap-0.5">
      {plurals.map((plural) => (
        <Link
          key={plural}
          href={plural === "articles" ? "/admin/bin" : `/admin/bin?type=${plural}`}
          aria-current={plural === current ? "page" : undefined}
          className="flex h-9 items-center gap-1 rounded-lg px-2 text-[0.8125rem] font-medium text-muted hover:text-ink aria-[current]:bg-sunken aria-[current]:text-ink @md:gap-1.5 @md:px-3 @md:text-sm"
        >
          {TYPES[plural].label}{" "}
          <span className="text-xs font-normal tabular-nums">{tally[plural]?.toLocaleString("en")}</span>
        </Link>
      ))}
    </nav>
  );
}
