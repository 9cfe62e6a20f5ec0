import type { ReactNode } from "react";
import { LuArrowLeft } from "react-icons/lu";
import { Link } from "@/components/ui/link";

interface RecordScreenProps {
  list: { href: string; label: string };
  title: string;
  badges: ReactNode;
  actions?: ReactNode;
  children: ReactNode;
}

/** The frame of one order or one payment. */
export function RecordScreen({ list, title, badges, actions, children }: RecordScreenProps): ReactNode {
  return (
    <div className="@container mx-auto max-w-6xl space-y-4 px-4 pt-4 pb-24 md:px-8 md:pt-6">
      <div>
        <Link
          href={list.href}
          className="inline-flex items-center gap-1 py-1 text-sm text-muted hover:text-ink"
        >
          <LuArrowLeft aria-hidden /> {list.label}
        </Link>
        <div className="flex min-h-9 flex-wrap items-center gap-x-3 gap-y-2">
          <h1 className="text-2xl font-semibold tracking-tight">{title}</h1>
          {badges}
          <div
            data-commands
            className="flex grow gap-2 empty:hidden @max-xl:w-full @max-xl:*:grow @xl:justify-end"
          >
            {actions}
          </div>
        </div>
      </div>
      {children}
    </div>
  );
}
