import clsx from "clsx";
import type { ReactNode } from "react";
import { LuChevronLeft, LuChevronRight } from "react-icons/lu";
import { IconButton } from "@/components/ui/button";
import { ProgressBar } from "@/components/ui/progress-bar";
import type { Page } from "@/lib/client";

interface ResultsProps {
  pagination: Page<unknown>["meta"]["pagination"];
  loading: boolean;
  onPage: (page: number) => void;
  children: ReactNode;
}

/** A list's rows above its pager. The rows stay, dimmed, while the next ones load. */
export function Results({ pagination, loading, onPage, children }: ResultsProps): ReactNode {
  const { page, pageSize, pageCount, total } = pagination;
  const [first, last, all] = [(page - 1) * pageSize + 1, Math.min(page * pageSize, total), total].map(
    (count) => count.toLocaleString("en"),
  );
  return (
    <>
      {loading && <ProgressBar />}
      <div aria-busy={loading} className={clsx("mt-3", loading && "opacity-50 transition-opacity delay-150")}>
        {children}
      </div>
      <div className="mt-3 flex min-h-9 items-center justify-between px-2 text-sm text-muted tabular-nums">
        <p role="status" className={clsx(total === 0 && "sr-only")}>
          {total === 0 ? "No results" : `${first}–${last} of ${all}`}
        </p>
        {pageCount > 1 && (
          <nav aria-label="Pages" className="flex items-center gap-3">
            <IconButton
              label="Previous page"
              variant="secondary"
              icon={LuChevronLeft}
              disabled={page <= 1}
              onClick={() => onPage(page - 1)}
            />
            Page {page} of {pageCount}
            <IconButton
              label="Next page"
              variant="secondary"
              icon={LuChevronRight}
              disabled={page >= pageCount}
              onClick={() => onPage(page + 1)}
            />
          </nav>
        )}
      </div>
    </>
  );
}
