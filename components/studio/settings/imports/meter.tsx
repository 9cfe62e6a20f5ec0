import clsx from "clsx";
import type { ReactNode } from "react";

interface MeterProps {
  label: string;
  /** From 0 to 1, or null while that cannot be told. */
  share: number | null;
  detail?: string;
  action?: ReactNode;
}

export function Meter({ label, share, detail, action }: MeterProps): ReactNode {
  const percent = share === null ? undefined : Math.floor(share * 100);
  return (
    <div className="flex items-center gap-4 rounded-xl border border-line px-4 py-3">
      <div className="min-w-0 grow">
        <p className="flex justify-between gap-4 text-sm">
          <span className="truncate font-medium">{label}</span>
          <span className="shrink-0 text-muted tabular-nums">{detail}</span>
        </p>
        <div
          role="progressbar"
          aria-label={label}
          aria-valuenow={percent}
          className="mt-2 h-1.5 overflow-hidden rounded-full bg-sunken"
        >
          <div
            className={clsx(
              "h-full rounded-full bg-accent transition-[width] duration-500",
              percent === undefined && "motion-safe:animate-pulse",
            )}
            style={{ width: `${Math.max(percent ?? 0, 4)}%` }}
          />
        </div>
      </div>
      {action}
    </div>
  );
}
