import type { ReactNode } from "react";

export function EmptyState({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className="mx-auto max-w-4xl bg-sunken px-6 py-16 text-center">
      <h2 className="headline text-heading">{title}</h2>
      <p className="mt-3 font-serif text-lg text-balance text-muted">{children}</p>
    </div>
  );
}
