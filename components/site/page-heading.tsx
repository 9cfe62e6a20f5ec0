import clsx from "clsx";
import type { ReactNode } from "react";
import { isLongTitle } from "./title-length";

interface PageHeadingProps {
  label?: ReactNode;
  title: string;
  standfirst?: string | null;
  children?: ReactNode;
}

/** How every page but the front one opens. A long title is set smaller. */
export function PageHeading({ label, title, standfirst, children }: PageHeadingProps): ReactNode {
  return (
    <header className="mx-auto flex max-w-4xl flex-col items-center gap-5 py-10 text-center *:max-w-full sm:py-16">
      {typeof label === "string" ? <p className="eyebrow text-accent">{label}</p> : label}
      <h1 className={clsx("headline", isLongTitle(title) ? "text-title" : "text-display")}>{title}</h1>
      {standfirst && <p className="w-160 font-serif text-standfirst text-balance text-muted">{standfirst}</p>}
      {children}
    </header>
  );
}
