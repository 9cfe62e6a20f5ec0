import type { ReactNode } from "react";
import { Link } from "./link";

interface CountCardProps {
  label: string;
  count: number;
  href?: string;
  note?: string;
}

const CARD = "flex h-full flex-col rounded-xl border border-line p-3 @xl:p-4";

/** One figure in a list of them. */
export function CountCard({ label, count, href, note }: CountCardProps): ReactNode {
  const face = (
    <>
      <span className="truncate text-sm font-medium">{label}</span>{" "}
      <span className="mt-1 text-2xl font-semibold tracking-tight tabular-nums @xl:text-3xl">
        {count.toLocaleString("en")}
      </span>{" "}
      {note && <span className="mt-1 text-xs text-muted @max-xl:hidden">{note}</span>}
    </>
  );
  return (
    <li className="min-w-0">
      {href ? (
        <Link href={href} className={`${CARD} hover:border-line-strong hover:bg-sunken/60`}>
          {face}
        </Link>
      ) : (
        <div className={CARD}>{face}</div>
      )}
    </li>
  );
}
