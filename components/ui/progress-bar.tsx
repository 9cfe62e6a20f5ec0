import type { ReactNode } from "react";

/** A thin line along the top of the window, shown while the next view loads. */
export function ProgressBar(): ReactNode {
  return (
    <span
      aria-hidden
      className="pointer-events-none fixed top-0 left-0 z-50 h-0.5 w-11/12 bg-accent transition-[width] duration-3000 ease-out motion-reduce:transition-none starting:w-1/12"
    />
  );
}
