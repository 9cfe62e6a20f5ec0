import clsx from "clsx";
import type { ReactNode } from "react";
import { TONES, type Tone } from "./badge";

interface NoticeProps {
  tone: Tone;
  title: string;
  children?: ReactNode;
  actions?: ReactNode;
}

/** A message in the flow of the page. One that reports trouble is announced when it appears. */
export function Notice({ tone, title, children, actions }: NoticeProps): ReactNode {
  return (
    <div
      role={tone === "danger" || tone === "warning" ? "alert" : undefined}
      className={clsx("flex flex-wrap items-center gap-x-6 gap-y-3 rounded-xl px-4 py-3", TONES[tone])}
    >
      <div className="min-w-0 grow basis-80 text-sm wrap-anywhere">
        <p className={clsx("font-medium", tone === "neutral" && "text-ink")}>{title}</p>
        {children && <div className="mt-0.5 text-ink">{children}</div>}
      </div>
      {actions && <div className="flex flex-wrap gap-2">{actions}</div>}
    </div>
  );
}
