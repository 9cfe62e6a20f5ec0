import type { ReactNode } from "react";

interface ScreenProps {
  title: string;
  subtitle?: string;
  action?: ReactNode;
  children: ReactNode;
}

export function Screen({ title, subtitle, action, children }: ScreenProps): ReactNode {
  return (
    <div className="@container mx-auto max-w-6xl px-4 pt-5 pb-24 md:px-8 md:pt-8">
      <div className="mb-5">
        <div data-commands className="flex min-h-9 items-center justify-between gap-4">
          <h1 className="text-2xl font-semibold tracking-tight">{title}</h1>
          {action}
        </div>
        {subtitle && <p className="mt-1 text-sm text-muted">{subtitle}</p>}
      </div>
      {children}
    </div>
  );
}
