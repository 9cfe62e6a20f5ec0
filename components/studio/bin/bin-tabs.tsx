import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import type { Tally } from "@/lib/client";
import { useModel } from "../content/model-context";
import { totalOf } from "./tally";

/** A tab for all, and one for each type that has something in the bin. */
export function BinTabs({ current, tally }: { current: string; tally: Tally }): ReactNode {
  const types = useModel().types.filter(({ route }) => tally[route] || route === current);
  const tabs = [
    { route: "", label: "All", count: totalOf(tally) },
    ...types.map(({ route, pluralLabel }) => ({ route, label: pluralLabel, count: tally[route] ?? 0 })),
  ];
  return (
    <nav aria-label="Types in the bin" className="flex min-w-0 flex-wrap gap-0.5">
      {tabs.map(({ route, label, count }) => (
        <Link
          key={route}
          href={route ? `/admin/bin?type=${route}` : "/admin/bin"}
          aria-current={route === current ? "page" : undefined}
          className="flex h-9 items-center gap-1 rounded-lg px-2 text-[0.8125rem] font-medium text-muted hover:text-ink aria-[current]:bg-sunken aria-[current]:text-ink @md:gap-1.5 @md:px-3 @md:text-sm"
        >
          <span className="max-w-48 truncate">{label}</span>{" "}
          <span className="text-xs font-normal tabular-nums">{count.toLocaleString("en")}</span>
        </Link>
      ))}
    </nav>
  );
}
