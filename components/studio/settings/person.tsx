import type { ReactNode } from "react";

interface PersonProps {
  name: string;
  detail: ReactNode;
  /** Badges, after the name. */
  children?: ReactNode;
}

export function Person({ name, detail, children }: PersonProps): ReactNode {
  return (
    <span className="flex min-w-0 items-center gap-3">
      <span
        aria-hidden
        className="grid size-8 shrink-0 place-items-center rounded-full bg-sunken text-xs font-semibold text-muted uppercase @max-md:hidden"
      >
        {[...name][0]}
      </span>
      <span className="min-w-0">
        <span className="flex items-center gap-2">
          <span title={name} className="truncate font-medium">
            {name}
          </span>
          {children}
        </span>
        <span className="block truncate text-xs text-muted">{detail}</span>
      </span>
    </span>
  );
}
