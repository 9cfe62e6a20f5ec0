import type { ReactNode } from "react";

/** A page without the site's header and footer, for when there is no website or its database has failed. */
export function BarePage({ children }: { children: ReactNode }): ReactNode {
  return <main className="grid min-h-dvh grid-cols-1 items-center px-5 *:w-full">{children}</main>;
}
