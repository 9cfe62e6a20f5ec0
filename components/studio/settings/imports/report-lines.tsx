import { useState, type ReactNode } from "react";
import { LuChevronRight } from "react-icons/lu";
import { Button } from "@/components/ui/button";

const AT_FIRST = 20;

interface ReportLinesProps {
  title: string;
  /** The whole number, of which `lines` may be only the first. */
  total: number;
  lines: { origin: string; text: ReactNode }[];
  open?: boolean;
}

export function ReportLines({ title, total, lines, open }: ReportLinesProps): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  if (lines.length === 0) return null;
  const shown = showsAll ? lines : lines.slice(0, AT_FIRST);
  return (
    <details open={open} className="group border-b border-line text-sm">
      <summary className="flex h-10 cursor-pointer list-none items-center gap-2 rounded-md px-2 font-medium hover:bg-sunken/60">
        <LuChevronRight aria-hidden className="size-4 text-muted group-open:rotate-90" />
        {title} <span className="font-normal text-muted tabular-nums">{total.toLocaleString("en")}</span>
      </summary>
      <ul aria-label={title} className="pb-2">
        {shown.map(({ origin, text }, index) => (
          <li key={index} className="grid gap-x-4 py-1.5 pr-2 pl-8 wrap-anywhere sm:grid-cols-[1fr_2fr]">
            <span className="text-muted">{origin}</span>
            <span>{text}</span>
          </li>
        ))}
      </ul>
      {shown.length < lines.length && (
        <Button className="mb-3 ml-8" onClick={() => setShowsAll(true)}>
          Show {(lines.length - shown.length).toLocaleString("en")} more
        </Button>
      )}
      {shown.length === lines.length && total > lines.length && (
        <p className="pb-3 pl-8 text-muted">These are the first {lines.length.toLocaleString("en")}.</p>
      )}
    </details>
  );
}
