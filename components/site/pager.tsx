import type { ReactNode } from "react";
import { pagePath } from "./paths";

interface PagerProps {
  /** The address of the list's first page. */
  path: string;
  pagination: { page: number; pageCount: number };
}

const LINK = "py-3 font-medium hover:text-accent";

export function Pager({ path, pagination: { page, pageCount } }: PagerProps): ReactNode {
  if (pageCount < 2) return null;
  return (
    <nav aria-label="Pagination" className="mx-auto mt-10 grid max-w-4xl grid-cols-3 items-center text-sm">
      {page > 1 && (
        <a rel="prev" href={pagePath(path, page - 1)} className={`${LINK} justify-self-start`}>
          <span aria-hidden>← </span>Previous
        </a>
      )}
      <p className="col-start-2 text-center text-muted tabular-nums">{`Page ${page} of ${pageCount}`}</p>
      {page < pageCount && (
        <a rel="next" href={pagePath(path, page + 1)} className={`${LINK} justify-self-end`}>
          Next<span aria-hidden> →</span>
        </a>
      )}
    </nav>
  );
}
